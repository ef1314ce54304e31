package io.sheetmill.template.dom;

import io.sheetmill.css.Quantity;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Transform;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How content is scaled and aligned in a box: SVG's {@code preserveAspectRatio}.
 *
 * @param alignX from 0 for the left to 1 for the right; likewise {@code alignY}
 */
public record AspectRatioFit(Mode mode, double alignX, double alignY) {
    public static final AspectRatioFit CENTRED = new AspectRatioFit(Mode.MEET, 0.5, 0.5);

    public static final AspectRatioFit COVERING = new AspectRatioFit(Mode.SLICE, 0.5, 0.5);

    private static final Map<String, Mode> OBJECT_FITS =
            Map.of("fill", Mode.STRETCH, "contain", Mode.MEET, "cover", Mode.SLICE);
    private static final Map<String, Double> SIDES =
            Map.of("left", 0.0, "top", 0.0, "center", 0.5, "right", 1.0, "bottom", 1.0);
    private static final Pattern FORM =
            Pattern.compile("(?:defer\\s+)?(?:none|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\\s+(meet|slice))?");
    private static final List<String> ALIGNMENTS = List.of("Min", "Mid", "Max");

    public enum Mode {
        STRETCH,
        MEET,
        SLICE
    }

    public static AspectRatioFit of(ComputedStyle style, Problems problems) {
        Matcher fit = FORM.matcher(style.own("preserveAspectRatio", "xMidYMid"));
        if (!fit.matches()) {
            style.reject(
                    "preserveAspectRatio", "write none, or an alignment such as xMidYMid or xMinYMin slice", problems);
            return CENTRED;
        }
        if (fit.group(1) == null) {
            return new AspectRatioFit(Mode.STRETCH, 0, 0);
        }
        Mode mode = "slice".equals(fit.group(3)) ? Mode.SLICE : Mode.MEET;
        return new AspectRatioFit(mode, ALIGNMENTS.indexOf(fit.group(1)) / 2.0, ALIGNMENTS.indexOf(fit.group(2)) / 2.0);
    }

    /** Returns this with what {@code object-fit} and {@code object-position} say on top. */
    public AspectRatioFit forPicture(ComputedStyle style, Problems problems) {
        String fit = style.own("object-fit", "");
        if (!fit.isEmpty() && !OBJECT_FITS.containsKey(fit)) {
            style.reject("object-fit", "write cover, contain or fill", problems);
        }
        Mode chosen = OBJECT_FITS.getOrDefault(fit, mode);
        List<String> words = GeometryReader.items(style.own("object-position", ""));
        if (words.isEmpty()) {
            return mode == Mode.STRETCH
                    ? new AspectRatioFit(chosen, 0.5, 0.5)
                    : new AspectRatioFit(chosen, alignX, alignY);
        }
        String second = words.size() > 1 ? words.get(1) : "center";
        boolean isSwapped = words.get(0).matches("top|bottom") || second.matches("left|right");
        double x = shareIn(isSwapped ? second : words.get(0));
        double y = shareIn(isSwapped ? words.get(0) : second);
        if (words.size() > 2 || Double.isNaN(x + y)) {
            style.reject(
                    "object-position", "write two percentages, such as 25% 50%, or sides, such as left top", problems);
            return this;
        }
        return new AspectRatioFit(chosen, x, y);
    }

    private static double shareIn(String word) {
        Quantity share = Quantity.parse(word);
        return share != null && (share.unit().equals("%") || share.number() == 0)
                ? share.of(1)
                : SIDES.getOrDefault(word, Double.NaN);
    }

    /** Returns the {@code viewBox}, or null if there is no usable one. */
    public static @Nullable Box viewBox(ComputedStyle style) {
        double[] box = GeometryReader.numbers(style.own("viewBox", ""));
        return box.length == 4 && box[2] > 0 && box[3] > 0 ? new Box(box[0], box[1], box[2], box[3]) : null;
    }

    /** Returns the map that puts {@code content} into {@code room}. */
    public Transform place(Box content, Box room) {
        double sx = room.width() / content.width();
        double sy = room.height() / content.height();
        if (mode != Mode.STRETCH) {
            sx = mode == Mode.MEET ? Math.min(sx, sy) : Math.max(sx, sy);
            sy = sx;
        }
        double x = room.x() + (room.width() - content.width() * sx) * alignX - content.x() * sx;
        double y = room.y() + (room.height() - content.height() * sy) * alignY - content.y() * sy;
        return new Transform(sx, 0, 0, sy, x, y);
    }
}
