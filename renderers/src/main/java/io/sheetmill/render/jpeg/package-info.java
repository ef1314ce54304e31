/** Writes JPEG files, through the JDK's encoder. */
@NullMarked
package io.sheetmill.render.jpeg;

import org.jspecify.annotations.NullMarked;
