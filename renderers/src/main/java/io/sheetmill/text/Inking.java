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
public record Inking(@Nullable Paint fill, @Nullable Stroke stroke, boolean strokeFirst, Set<Decoration> decorations) {
    public Inking {
        decorations = Set.copyOf(decorations);
    }

    public static Inking of(Paint fill) {
        return new Inking(fill, null, false, Set.of());
    }
}
