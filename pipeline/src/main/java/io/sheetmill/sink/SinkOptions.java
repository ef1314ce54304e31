package io.sheetmill.sink;

import io.sheetmill.pdf.PdfInfo;
import io.sheetmill.pdf.Press;
import io.sheetmill.png.PngEffort;
import java.time.Instant;
import java.util.List;

/**
 * What the outputs of a job have in common.
 *
 * @param title of a PDF or a gallery
 * @param date that a PDF records
 * @param perPage how many items a page of a gallery shows
 * @param styleSheets the links that an SVG imports
 * @param press what a shop asks of a PDF
 */
public record SinkOptions(
        double dpi,
        String title,
        Instant date,
        int perPage,
        PngEffort pngEffort,
        List<String> styleSheets,
        Press press) {
    public SinkOptions {
        if (!(dpi > 0) || perPage < 1) {
            throw new IllegalArgumentException(dpi + " dpi, " + perPage + " items a page");
        }
    }

    /** Returns these options with another resolution. */
    public SinkOptions at(double otherDpi) {
        return new SinkOptions(otherDpi, title, date, perPage, pngEffort, styleSheets, press);
    }

    PdfInfo pdfInfo() {
        return new PdfInfo(title, date, press.standard());
    }
}
