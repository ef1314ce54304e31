/** Opens picture files and data URIs: tells their kind, reads their headers, and decodes and scales their pixels. */
@NullMarked
package io.sheetmill.picture;

import org.jspecify.annotations.NullMarked;
