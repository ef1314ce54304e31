package io.sheetmill.text;

import java.util.List;

/**
 * SVG's lists of positions, shifts and angles, by code point of a span. A list may be short, and NaN leaves a value
 * unset. The last angle holds for the rest of the span. Wrapped text ignores {@code x} and {@code y}.
 */
public record CharacterPositions(
        List<Double> x, List<Double> y, List<Double> dx, List<Double> dy, List<Double> rotate) {
    public static final CharacterPositions NONE =
            new CharacterPositions(List.of(), List.of(), List.of(), List.of(), List.of());

    public CharacterPositions {
        x = List.copyOf(x);
        y = List.copyOf(y);
        dx = List.copyOf(dx);
        dy = List.copyOf(dy);
        rotate = List.copyOf(rotate);
    }

    boolean isEmpty() {
        return x.isEmpty() && y.isEmpty() && dx.isEmpty() && dy.isEmpty() && rotate.isEmpty();
    }

    /** Tells whether letters move apart from each other, so that no ligature may join them. */
    boolean partsLetters() {
        return x.size() > 1 || y.size() > 1 || dx.size() > 1 || dy.size() > 1 || !rotate.isEmpty();
    }
}
