/** A table as a document, which the {@code records} format makes and the HTML back end writes. */
@NullMarked
package io.sheetmill.catalogue;

import org.jspecify.annotations.NullMarked;
