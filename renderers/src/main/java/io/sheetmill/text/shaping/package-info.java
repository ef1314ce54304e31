/** Works on plain characters, without styles: turns words into glyphs, and finds where a line may break. */
@NullMarked
package io.sheetmill.text.shaping;

import org.jspecify.annotations.NullMarked;
