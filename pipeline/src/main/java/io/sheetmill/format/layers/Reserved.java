package io.sheetmill.format.layers;

import io.sheetmill.scene.Size;

/** A word that stands for a place in a box, or for one of a layer's natural measures. */
enum Reserved {
    LEFT,
    CENTER,
    RIGHT,
    TOP,
    BOTTOM,
    WIDTH,
    HEIGHT;

    static final Keywords<Reserved> WORDS = new Keywords<>(values());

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
