/** Finds the files that inputs name, keeps reading within the allowed folders, and makes temporary files. */
@NullMarked
package io.sheetmill.files;

import org.jspecify.annotations.NullMarked;
