package io.sheetmill.picture.webp;

import java.io.IOException;

/** Gives the rows of a picture from the top. */
interface RowDecoder {
    /** Writes the next row to the start of {@code row}, as ARGB that is not premultiplied. */
    void next(int[] row) throws IOException;
}
