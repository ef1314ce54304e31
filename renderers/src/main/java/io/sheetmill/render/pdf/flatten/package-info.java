/**
 * Removes transparency from scenes, for outputs that allow none.
 *
 * <p>A shape, a line or a run of text clips the picture that replaces it, so its edge stays sharp, and text that becomes
 * pixels stays searchable. Opaque nodes are left alone, though a picture may cover them. A picture has at most 32
 * megapixels.
 */
@NullMarked
package io.sheetmill.render.pdf.flatten;

import org.jspecify.annotations.NullMarked;
