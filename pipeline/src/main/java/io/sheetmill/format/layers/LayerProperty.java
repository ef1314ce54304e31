package io.sheetmill.format.layers;

/** A property of a layer: each is a column of the layout table, beside its column {@code type}. */
enum LayerProperty {
    ID("id"),
    OPTIONAL("optional"),
    VAL("val"),
    X("x"),
    Y("y"),
    WIDTH("width"),
    HEIGHT("height"),
    SCALE_X("scaleX"),
    SCALE_Y("scaleY"),
    REG_X("regX"),
    REG_Y("regY"),
    OFFSET_X("offsetX"),
    OFFSET_Y("offsetY"),
    ROTATE("rotate"),
    COLOR("color"),
    TEXT_ALIGN("textAlign"),
    LINE_HEIGHT("lineHeight"),
    STYLE("style"),
    SIZE("size"),
    FONT("font"),
    BASELINE("baseline");

    static final String TYPE = "type";

    private final String header;

    LayerProperty(String header) {
        this.header = header;
    }

    String header() {
        return header;
    }

    /** Tells whether words such as {@code center} refer to the canvas here. */
    boolean isOnCanvas() {
        return this == X || this == Y || this == OFFSET_X || this == OFFSET_Y;
    }

    /** Tells whether this is a place or a size, which may well run to thousands of pixels. */
    boolean mayBeLarge() {
        return isOnCanvas() || this == WIDTH || this == HEIGHT || this == REG_X || this == REG_Y;
    }

    boolean isVertical() {
        return this == Y || this == OFFSET_Y || this == REG_Y;
    }
}
