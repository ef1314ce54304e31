package io.sheetmill.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacter.VerticalOrientation;
import com.ibm.icu.lang.UProperty;

/** Keeps ideographs and the like upright in vertical text, by turning them against the turn of their line. */
final class UprightGlyphs {
    /** How much of an ideograph's square lies above the baseline. */
    private static final double ASCENT = 0.88;

    /** Ideographic commas and full stops, which move to the opposite corner of their square. */
    private static final String STOPS = "\u3001\u3002\uff0c\uff0e";

    private static final double CORNER_TO_CORNER = 0.6;

    private UprightGlyphs() {}

    static void turn(ShapedParagraph shaped) {
        for (int i = 0; i < shaped.count; i++) {
            int character = Character.codePointAt(shaped.text, shaped.places[i]);
            int orientation = UCharacter.getIntPropertyValue(character, UProperty.VERTICAL_ORIENTATION);
            if (orientation == VerticalOrientation.UPRIGHT || orientation == VerticalOrientation.TRANSFORMED_UPRIGHT) {
                double size = shaped.runs[i].size;
                double corner = STOPS.indexOf(character) < 0 ? 0 : CORNER_TO_CORNER;
                shaped.turn(i, -90);
                shaped.move(i, (ASCENT - corner) * size, (1 - ASCENT - corner) * size);
            }
        }
    }
}
