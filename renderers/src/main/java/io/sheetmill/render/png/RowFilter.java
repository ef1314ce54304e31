package io.sheetmill.render.png;

/** PNG's ways to predict a byte from its neighbours. */
enum RowFilter {
    NONE(0),
    SUB(1),
    UP(2),
    AVERAGE(3),
    PAETH(4);

    final byte code;

    RowFilter(int code) {
        this.code = (byte) code;
    }
}
