/**
 * Decodes WebP files a row at a time: the container, lossless pictures and alpha of RFC 9649, and the lossy key frames
 * of RFC 6386.
 */
@NullMarked
package io.sheetmill.picture.webp;

import org.jspecify.annotations.NullMarked;
