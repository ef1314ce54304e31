/** What every format turns rows into: items whose size is known at once, and whose faces are drawn on demand. */
@NullMarked
package io.sheetmill.item;

import org.jspecify.annotations.NullMarked;
