/** Caffeine caches that are bounded by weight and size themselves from the heap. */
@NullMarked
package io.sheetmill.cache;

import org.jspecify.annotations.NullMarked;
