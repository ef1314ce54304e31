package io.sheetmill.table.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the styles of an .ods file say about bold and italics. They say it apart for Western, Asian and complex scripts,
 * so a font here is three of {@link RichText}'s, side by side in one number.
 */
final class OdsFonts {
    private static final List<String> SCRIPTS = List.of("", "-asian", "-complex");
    private static final int BITS_PER_SCRIPT = 2;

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
        int stated = 0;
        int font = 0;
        for (int element = xml.depth(); xml.find("text-properties", element); ) {
            for (int script = 0; script < SCRIPTS.size(); script++) {
                String weight = xml.attribute("font-weight" + SCRIPTS.get(script), "");
                String slant = xml.attribute("font-style" + SCRIPTS.get(script), "");
                int shift = script * BITS_PER_SCRIPT;
                stated |= RichText.fontOf(!weight.isEmpty(), !slant.isEmpty()) << shift;
                font |= RichText.fontOf(weight.matches("bold|[6-9]00"), slant.matches("italic|oblique")) << shift;
            }
        }
        Style style = new Style(parent, stated, font);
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

    /** Gives each run, and the cell, the font for the script of its first letter. */
    static RichText textOf(String text, List<RichText.Run> runs, int cellFont) {
        if (runs.isEmpty()) {
            return new RichText(text);
        }
        List<RichText.Run> chosen = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            int start = runs.get(i).start();
            String words =
                    text.substring(start, i + 1 < runs.size() ? runs.get(i + 1).start() : text.length());
            chosen.add(new RichText.Run(start, forScriptOf(words, runs.get(i).font())));
        }
        return new RichText(text, chosen).inCellWith(forScriptOf(text, cellFont));
    }

    private static int forScriptOf(String words, int font) {
        int letter = words.codePoints().filter(Character::isLetter).findFirst().orElse('a');
        int script = switch (Character.UnicodeScript.of(letter)) {
            case HAN, HIRAGANA, KATAKANA, HANGUL, BOPOMOFO -> 1;
            case LATIN, GREEK, CYRILLIC, ARMENIAN, GEORGIAN, COMMON -> 0;
            default -> 2;
        };
        return (font >> (script * BITS_PER_SCRIPT)) & (RichText.BOLD | RichText.ITALIC);
    }

    private static int apply(Map<String, Style> family, String name, int around, int parentsLeft) {
        Style style = family.get(name);
        if (style == null || parentsLeft == 0) {
            return around;
        }
        return (apply(family, style.parent(), around, parentsLeft - 1) & ~style.stated()) | style.font();
    }
}
