/** Values in the syntax of CSS, which templates of every format and the options share: lengths and colours. */
@NullMarked
package io.sheetmill.css;

import org.jspecify.annotations.NullMarked;
