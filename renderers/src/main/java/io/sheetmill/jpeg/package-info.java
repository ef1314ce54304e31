/** Writes JPEG files, through the JDK's encoder. */
@NullMarked
package io.sheetmill.jpeg;

import org.jspecify.annotations.NullMarked;
