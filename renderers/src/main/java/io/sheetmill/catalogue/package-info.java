/**
 * A table as a document: what the {@code records} format makes and the HTML back end writes, as a scene is for
 * pictures.
 */
@NullMarked
package io.sheetmill.catalogue;

import org.jspecify.annotations.NullMarked;
