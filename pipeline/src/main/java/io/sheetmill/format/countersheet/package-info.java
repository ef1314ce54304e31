/**
 * The {@code countersheet} format, that of the Countersheets Extension: headers that name a template by the id of its
 * rect, each above rows that start with their number of copies.
 */
@NullMarked
package io.sheetmill.format.countersheet;

import org.jspecify.annotations.NullMarked;
