/** Support that the tests of every module share. */
@NullMarked
package io.sheetmill.testing;

import org.jspecify.annotations.NullMarked;
