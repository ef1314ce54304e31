package io.sheetmill.pdf;

import java.time.Instant;

/**
 * What a document says about itself.
 *
 * @param date given as the time of both its creation and its last change
 */
public record PdfInfo(String title, Instant date) {}
