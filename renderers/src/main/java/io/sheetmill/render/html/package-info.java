/**
 * Web pages that open from disk and need neither network nor script. Records go in and markup comes out; the templates
 * are in {@code src/main/jte}.
 */
@NullMarked
package io.sheetmill.render.html;

import org.jspecify.annotations.NullMarked;
