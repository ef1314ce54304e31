package io.sheetmill.text;

import io.sheetmill.scene.Paint;
import io.sheetmill.scene.Stroke;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How text is painted.
 *
 * @param strokeFirst whether the stroke lies under the fill, its neighbours' included
 */
public record TextPaint(
        @Nullable Paint fill, @Nullable Stroke stroke, boolean strokeFirst, Set<TextDecoration> decorations) {
    public TextPaint {
        decorations = Set.copyOf(decorations);
    }

    public static TextPaint of(Paint fill) {
        return new TextPaint(fill, null, false, Set.of());
    }
}
