package io.sheetmill.render.raster;

/** Gives the colour of a paint at each pixel. */
interface Shader {
    /** Writes {@code count} premultiplied pixels, from ({@code x}, {@code y}) rightwards, to {@code row} at {@code to}. */
    void shade(int x, int y, int[] row, int to, int count);
}
