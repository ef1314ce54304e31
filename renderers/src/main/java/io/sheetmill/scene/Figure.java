package io.sheetmill.scene;

import org.jspecify.annotations.Nullable;

/** A node that fills an outline, and then strokes it. */
public final class Figure extends Node {
    private final Outline outline;
    private final @Nullable Paint fill;
    private final @Nullable Stroke stroke;

    public Figure(Outline outline, @Nullable Paint fill, @Nullable Stroke stroke) {
        this.outline = outline;
        this.fill = fill;
        this.stroke = stroke;
    }

    public Outline outline() {
        return outline;
    }

    public @Nullable Paint fill() {
        return fill;
    }

    public @Nullable Stroke stroke() {
        return stroke;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.figure(this);
    }

    @Override
    public int weight() {
        return 300 + 50 * outline.segments();
    }

    @Override
    Box findBounds() {
        return stroke == null ? outline.bounds() : outline.bounds().grown(stroke.reach());
    }

    @Override
    long findFingerprint() {
        return new Fingerprint("figure", outline, fill, stroke).value();
    }
}
