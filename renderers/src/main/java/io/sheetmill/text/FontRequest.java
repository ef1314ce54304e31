package io.sheetmill.text;

import java.util.List;

/**
 * What a style asks of a font, in the terms of CSS.
 *
 * @param families in order of preference, without quotes
 * @param weight 400 is regular and 700 bold
 * @param stretchPercent 100 is the normal width
 */
public record FontRequest(List<String> families, int weight, boolean italic, int stretchPercent) {
    public FontRequest {
        families = List.copyOf(families);
    }

    /** Asks for the regular face of one family. */
    public static FontRequest of(String family) {
        return new FontRequest(List.of(family), 400, false, 100);
    }
}
