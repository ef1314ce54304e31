/** The files that an input names: finding them, telling what kind of picture they hold, and decoding it. */
@NullMarked
package io.sheetmill.picture;

import org.jspecify.annotations.NullMarked;
