package io.sheetmill.job.option;

import io.sheetmill.problem.UsageException;
import io.sheetmill.render.pdf.PdfX;
import io.sheetmill.render.pdf.PressRequirements;
import io.sheetmill.render.pdf.colour.PressProfile;
import java.util.List;

/** Reads what the settings ask of a PDF for a printer's shop. */
public final class PressSettings {
    private PressSettings() {}

    /** Throws a {@link UsageException} if an option is given that would have no effect. */
    public static void check(Settings settings) {
        for (Option<?> option : List.of(Options.ICC, Options.INK_LIMIT)) {
            if (settings.given(option).isPresent()
                    && settings.given(Options.PDFX).isEmpty()) {
                throw new UsageException(
                        option + " needs " + Options.PDFX + ", since a plain PDF is in RGB",
                        "add " + Options.PDFX + " 1a or " + Options.PDFX + " 4");
            }
        }
    }

    public static PressRequirements of(Settings settings) {
        PdfX standard = settings.given(Options.PDFX)
                .map(level -> new PdfX(level, profile(settings), settings.get(Options.INK_LIMIT)))
                .orElse(null);
        return new PressRequirements(standard, settings.get(Options.DIE_LINE));
    }

    private static PressProfile profile(Settings settings) {
        return settings.given(Options.ICC).map(PressProfile::read).orElseGet(PressProfile::fogra39);
    }
}
