/** Recognises which format a table and a template are in, and opens them as a deck. */
@NullMarked
package io.sheetmill.format;

import org.jspecify.annotations.NullMarked;
