package io.sheetmill.cli.dropin.countersheet;

import io.sheetmill.css.Lengths;
import java.util.List;

/**
 * The extension's idea of a template's user unit: the common unit that it is close to, or else a pixel. Layouts that
 * were tuned with the extension depend on the error that this makes.
 */
final class ExtensionUnits {
    private static final List<String> COMMON = List.of("px", "pt", "pc", "mm", "cm", "in");
    private static final double CLOSE = 0.01;

    private ExtensionUnits() {}

    /** Returns how many true points one point of a flag comes to, if a user unit is {@code userUnit} points. */
    static double stretch(double userUnit) {
        for (String name : COMMON) {
            double ratio = userUnit / Lengths.pointsPer(name).orElseThrow();
            if (Math.abs(ratio - 1) < CLOSE) {
                return ratio;
            }
        }
        return userUnit / Lengths.POINTS_PER_PIXEL;
    }
}
