package io.sheetmill.render.jpeg;

/** A picture as a byte for each channel of each pixel: grey, RGB or CMYK. For one thread. */
public record SampleRows(int width, int height, int channels, Source source) {
    public interface Source {
        /** Fills {@code samples} with a row. Rows are asked for from the top down. */
        void read(int y, byte[] samples);
    }
}
