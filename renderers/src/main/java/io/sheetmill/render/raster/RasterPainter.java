package io.sheetmill.render.raster;

/** Something that can draw any part of itself, in pixel coordinates. */
interface RasterPainter {
    /** Returns the pixels that it may touch. */
    PixelRect bounds();

    /** Draws over whatever part of {@code canvas} it touches. */
    void paint(Canvas canvas);
}
