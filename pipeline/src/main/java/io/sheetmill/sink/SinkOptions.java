package io.sheetmill.sink;

import io.sheetmill.png.PngEffort;
import java.time.Instant;

/**
 * What the outputs of a job have in common.
 *
 * @param title of a PDF or a gallery
 * @param date that a PDF records
 * @param perPage how many items a page of a gallery shows
 */
public record SinkOptions(double dpi, String title, Instant date, int perPage, PngEffort pngEffort) {
    public SinkOptions {
        if (!(dpi > 0) || perPage < 1) {
            throw new IllegalArgumentException(dpi + " dpi, " + perPage + " items a page");
        }
    }

    /** Returns these options with another resolution. */
    public SinkOptions at(double otherDpi) {
        return new SinkOptions(otherDpi, title, date, perPage, pngEffort);
    }
}
