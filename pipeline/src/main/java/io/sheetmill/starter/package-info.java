/** The example projects that the build packs into the jar, for starting a project from. */
@NullMarked
package io.sheetmill.starter;

import org.jspecify.annotations.NullMarked;
