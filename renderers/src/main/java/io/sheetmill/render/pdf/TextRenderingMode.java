package io.sheetmill.render.pdf;

/** Whether a PDF's glyphs are filled, stroked, both or invisible. */
enum TextRenderingMode {
    FILL("0 Tr"),
    STROKE("1 Tr"),
    FILL_AND_STROKE("2 Tr"),
    INVISIBLE("3 Tr");

    private final String operator;

    TextRenderingMode(String operator) {
        this.operator = operator;
    }

    /** Returns the operator, with its operand, that selects this mode. */
    String operator() {
        return operator;
    }
}
