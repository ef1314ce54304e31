package io.sheetmill.render.pdf;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The metadata of a PDF.
 *
 * @param title in which control characters become spaces, since XML cannot hold them
 * @param date given as the time of both its creation and its last change; only a plain PDF may have none
 * @param standard that its pages were rendered for; null for a plain PDF
 */
public record PdfInfo(
        String title, @Nullable Instant date, @Nullable PdfX standard) {
    static final String PRODUCER = "sheetmill";

    public PdfInfo {
        if (date == null && standard != null) {
            throw new IllegalArgumentException("PDF/X needs a date");
        }
        for (char control = 0; control < ' '; control++) {
            title = title.replace(control, ' ');
        }
    }
}
