/** The stand-in for HCTIWS, which makes pictures in the strips format. */
@NullMarked
package io.sheetmill.cli.dropin.hctiws;

import org.jspecify.annotations.NullMarked;
