package io.sheetmill.job;

import io.sheetmill.imposition.Flip;
import io.sheetmill.imposition.calibration.CalibrationSheet;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.PageSize;
import io.sheetmill.job.option.PressSettings;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.UsageException;
import io.sheetmill.scene.Size;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.SinkOptions;
import io.sheetmill.sink.staging.OutputClaims;
import java.util.List;

/** Writes the sheet from which a user reads their printer's {@link Options#BACK_OFFSET}. */
public final class CalibrationWriter {
    private CalibrationWriter() {}

    /**
     * Writes the sheet for the page that {@code settings} describe.
     *
     * @throws UsageException if the output is no PDF, or the page cannot hold the scales
     */
    public static void write(String output, Settings settings, Environment environment, Problems problems) {
        Outputs.check(List.of(output));
        if (!OutputSinks.isDocument(output)) {
            throw new UsageException(
                    "a calibration sheet cannot be written to " + Problem.quote(output),
                    "name one PDF, such as -o calibration.pdf");
        }
        CalibrationSheet sheet = new CalibrationSheet(
                page(settings), settings.given(Options.FLIP).orElse(Flip.SIDEWAYS), problems);
        SinkOptions options = new SinkOptions(
                settings.get(Options.DPI),
                "Calibration",
                environment.date(settings),
                settings.get(Options.PER_PAGE),
                settings.get(Options.PNG_EFFORT),
                List.of(),
                PressSettings.of(settings),
                new OutputClaims());
        try (Sink sink = OutputSinks.open(output, options, environment.backends())) {
            sink.prepare(new DrawnSheet(1, sheet.front(), sheet.back())).commit();
            sink.finish();
        }
    }

    private static Size page(Settings settings) {
        Size page =
                settings.given(Options.PAGE).orElse(new PageSize(PageSize.A4)).size();
        if (page == null || Math.min(page.width(), page.height()) < CalibrationSheet.LEAST_SIDE) {
            throw new UsageException("the scales do not fit on that page", "use --page A5 or larger");
        }
        return settings.get(Options.LANDSCAPE) && page.width() < page.height() ? page.turned() : page;
    }
}
