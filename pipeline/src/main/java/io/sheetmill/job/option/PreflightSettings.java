package io.sheetmill.job.option;

import io.sheetmill.format.Formats;
import io.sheetmill.imposition.preflight.Preflight;
import io.sheetmill.sink.naming.OutputPattern;
import java.util.OptionalDouble;

/** Works out how much a job's faces are checked, from what its outputs are for. */
public final class PreflightSettings {
    private PreflightSettings() {}

    public static Preflight of(Settings settings, String format) {
        // A job that is only checked or previewed may have no output yet, and is judged as for print.
        boolean undecided = settings.all(Options.OUTPUTS).isEmpty()
                && settings.all(Options.BYTES).isEmpty();
        double leastDpi = undecided && areImagesForPrint(settings, format) ? Preflight.PRINT_DPI : 0;
        for (OutputPattern output : settings.all(Options.OUTPUTS)) {
            leastDpi = Math.max(leastDpi, leastDpi(output, settings, format));
        }
        return new Preflight(
                leastDpi, settings.given(Options.SAFE).map(OptionalDouble::of).orElseGet(OptionalDouble::empty));
    }

    private static double leastDpi(OutputPattern output, Settings settings, String format) {
        return switch (output.type()) {
            case PDF -> Preflight.PRINT_DPI;
            case PNG, JPEG -> areImagesForPrint(settings, format) ? Preflight.PRINT_DPI : 0;
            case SVG, HTML -> 0;
        };
    }

    private static boolean areImagesForPrint(Settings settings, String format) {
        return settings.get(Options.DPI) >= Preflight.PRINT_DPI
                && !Formats.measuresInPixels(format)
                && !Preset.TABLETOP_SIMULATOR.isChosenIn(settings);
    }
}
