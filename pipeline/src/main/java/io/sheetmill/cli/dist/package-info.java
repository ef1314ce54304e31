/** Writes the archive's man pages, completion and licences. The build runs this, and leaves it out of the jar. */
@NullMarked
package io.sheetmill.cli.dist;

import org.jspecify.annotations.NullMarked;
