/** The command that stands in for CCG Builder. */
@NullMarked
package io.sheetmill.cli.dropin.ccgbuilder;

import org.jspecify.annotations.NullMarked;
