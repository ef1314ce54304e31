package io.sheetmill.table.workbook;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** What the styles of an .ods file say about bold and italics. Fonts are as {@link RichText} has them. */
final class OdsFonts {
    /** Ends a chain of parents that runs in a circle. */
    private static final int MOST_PARENTS = 32;

    /** A style sets the parts of a font that are {@code stated}, and takes the others from its parent. */
    private record Style(String parent, int stated, int font) {}

    private final Map<String, Style> ofCells = new HashMap<>();
    private final Map<String, Style> ofWords = new HashMap<>();

    /** Reads the {@code style} element that the cursor is at. */
    void readStyle(XmlCursor xml) throws IOException {
        String name = xml.attribute("name", "");
        String family = xml.attribute("family", "");
        String parent = xml.attribute("parent-style-name", "");
        String weight = "";
        String slant = "";
        for (int element = xml.depth(); xml.find("text-properties", element); ) {
            weight = xml.attribute("font-weight", "");
            slant = xml.attribute("font-style", "");
        }
        Style style = new Style(
                parent,
                RichText.fontOf(!weight.isEmpty(), !slant.isEmpty()),
                RichText.fontOf(weight.matches("bold|[6-9]00"), slant.matches("italic|oblique")));
        if (family.equals("table-cell")) {
            ofCells.put(name, style);
        } else if (family.equals("text")) {
            ofWords.put(name, style);
        }
    }

    int ofCell(String style) {
        return apply(ofCells, style, RichText.PLAIN, MOST_PARENTS);
    }

    int ofSpan(String style, int around) {
        return apply(ofWords, style, around, MOST_PARENTS);
    }

    private static int apply(Map<String, Style> family, String name, int around, int parentsLeft) {
        Style style = family.get(name);
        if (style == null || parentsLeft == 0) {
            return around;
        }
        return (apply(family, style.parent(), around, parentsLeft - 1) & ~style.stated()) | style.font();
    }
}
