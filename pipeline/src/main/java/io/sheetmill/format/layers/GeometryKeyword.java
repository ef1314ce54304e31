package io.sheetmill.format.layers;

import io.sheetmill.scene.Size;

/** A word in place of a number in a layout table: an edge or the centre of a box, or a layer's width or height. */
enum GeometryKeyword {
    LEFT,
    CENTER,
    RIGHT,
    TOP,
    BOTTOM,
    WIDTH,
    HEIGHT;

    static final EnumKeywords<GeometryKeyword> WORDS = new EnumKeywords<>(values());

    boolean isMeasure() {
        return this == WIDTH || this == HEIGHT;
    }

    double in(Size box, boolean vertical) {
        return switch (this) {
            case LEFT, TOP -> 0;
            case CENTER -> (vertical ? box.height() : box.width()) / 2;
            case RIGHT, WIDTH -> box.width();
            case BOTTOM, HEIGHT -> box.height();
        };
    }
}
