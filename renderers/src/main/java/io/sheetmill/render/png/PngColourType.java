package io.sheetmill.render.png;

/** Which channels the pixels of a PNG have. */
enum PngColourType {
    RGB(3, 2),
    RGBA(4, 6);

    final int bytes;
    final int colourType;

    PngColourType(int bytes, int colourType) {
        this.bytes = bytes;
        this.colourType = colourType;
    }

    /** Returns the length of a row, with the byte that names its filter. */
    int rowBytes(int width) {
        return Math.addExact(1, Math.multiplyExact(width, bytes));
    }
}
