package io.sheetmill.text;

import io.sheetmill.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * Text in one style, or an icon.
 *
 * @param icon a node that fills the unit square; {@code text} is then an invisible placeholder
 * @param lowering how far an icon lies below the centre of its placeholder's ink, as a share of the ink's height
 */
public record Span(String text, TextStyle style, @Nullable Node icon, CharacterPositions offsets, double lowering) {
    public Span(String text, TextStyle style) {
        this(text, style, null, CharacterPositions.NONE, 0);
    }
}
