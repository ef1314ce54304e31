package io.sheetmill.imposition;

import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Stroke;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The lines that show where to cut and fold. All lengths are points.
 *
 * @param distance from the filled area of a box to the start of a mark
 * @param keepClear whether a mark is cut short where it would reach an item or the edge of the page
 * @param onBacks whether back sides get marks too
 * @param outline how far from the filled area a rectangle runs around it, if one does; only drawn with marks
 */
public record CutMarks(
        Kind kind,
        double length,
        double distance,
        Stroke stroke,
        boolean keepClear,
        boolean onBacks,
        OptionalDouble outline,
        @Nullable Fold fold) {

    public static final Stroke HAIRLINE = Stroke.of(Colour.REGISTRATION, 0.25);
    public static final Stroke DASHED_HAIRLINE = dashed(HAIRLINE, 4, 3);

    public static final CutMarks NONE =
            new CutMarks(Kind.NONE, 0, 0, HAIRLINE, true, false, OptionalDouble.empty(), null);

    /** Where marks run. */
    public enum Kind {
        NONE,
        /** Outside the filled area. */
        CROP,
        /** Outside it, and along the edges of the items. */
        EDGES,
        /** Right across it, even through an item of another size. */
        ACROSS
    }

    /** A line down the middle of the page, that stops {@code margin} short of its edges. */
    public record Fold(Stroke stroke, double margin) {}

    /** Returns {@code line} broken into dashes, as a fold is drawn. */
    public static Stroke dashed(Stroke line, double dash, double gap) {
        return new Stroke(
                line.paint(), line.width(), line.cap(), line.join(), line.miterLimit(), List.of(dash, gap), 0);
    }
}
