/** Finds and loads fonts: a document's own, the project's, the bundled ones and the system's. */
@NullMarked
package io.sheetmill.text.font;

import org.jspecify.annotations.NullMarked;
