package io.sheetmill.template.dom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits CSS declarations into properties and values, and expands the shorthands. Values stay text: Batik's parser
 * would drop those that SVG 1.1 lacks, which designers' files are full of.
 */
public final class CssDeclarations {
    private static final String IMPORTANT = "!important";
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
    private static final Pattern FONT = Pattern.compile(
            "(?s)((?:[a-z-]++\\s++|\\d00\\s++)*?)([\\d.]++[a-z%]*+|(?:x+-)?(?:small|large)|medium)(?:\\s*+/\\s*+(\\S++))?\\s++(.+)");

    private CssDeclarations() {}

    /** Returns a new map. The value of an important declaration keeps its mark. */
    static Map<String, String> parse(String css) {
        Map<String, String> all = new HashMap<>();
        for (String declaration : split(withoutComments(css), ';')) {
            int colon = declaration.indexOf(':');
            String value = declaration.substring(colon + 1).strip();
            if (colon > 0 && !value.isEmpty()) {
                put(all, declaration.substring(0, colon).strip().toLowerCase(Locale.ROOT), value);
            }
        }
        return all;
    }

    static void put(Map<String, String> all, String property, String value) {
        switch (property) {
            case "marker" -> List.of("marker-start", "marker-mid", "marker-end").forEach(each -> all.put(each, value));
            case "font" -> putFont(all, withoutPriority(value), isImportant(value) ? IMPORTANT : "");
            case "fill", "stroke", "color", "stop-color", "flood-color" -> {
                // Figma declares a colour twice: in sRGB, and then in a wider space for those who can read that.
                if (!value.startsWith("color(") || !all.containsKey(property)) {
                    all.put(property, value);
                }
            }
            default -> all.put(property, value);
        }
    }

    private static void putFont(Map<String, String> all, String value, String priority) {
        Matcher font = FONT.matcher(value);
        if (value.length() > 1000 || !font.matches()) {
            return; // a system font such as "caption", which has no meaning in print
        }
        List.of("font-style", "font-variant", "font-weight", "font-stretch")
                .forEach(each -> all.put(each, "normal" + priority));
        for (String word : split(font.group(1), ' ')) {
            String property = switch (word) {
                case "italic", "oblique" -> "font-style";
                case "small-caps" -> "font-variant";
                default -> word.endsWith("condensed") || word.endsWith("expanded") ? "font-stretch" : "font-weight";
            };
            if (!word.equals("normal")) {
                all.put(property, word + priority);
            }
        }
        all.put("font-size", font.group(2) + priority);
        all.put("line-height", (font.group(3) == null ? "normal" : font.group(3)) + priority);
        all.put("font-family", font.group(4) + priority);
    }

    static boolean isImportant(String value) {
        return value.endsWith(IMPORTANT);
    }

    static String withoutPriority(String value) {
        return isImportant(value)
                ? value.substring(0, value.length() - IMPORTANT.length()).strip()
                : value;
    }

    static String withoutComments(String css) {
        return css.contains("/*") ? COMMENT.matcher(css).replaceAll(" ") : css;
    }

    /** Splits at each separator outside quotes and brackets, and drops the blank parts. */
    public static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : separator;
            if (i == text.length() || (c == separator && quote == 0 && depth <= 0)) {
                String part = text.substring(start, i).strip();
                if (!part.isEmpty()) {
                    parts.add(part);
                }
                start = i + 1;
            } else if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (c == '(' || c == ')') {
                depth += c == '(' ? 1 : -1;
            }
        }
        return parts;
    }

    public static String unquoted(String text) {
        boolean quoted = text.length() > 1
                && (text.charAt(0) == '"' || text.charAt(0) == '\'')
                && text.endsWith(text.substring(0, 1));
        return quoted ? text.substring(1, text.length() - 1) : text;
    }

    /** Returns what each {@code url(...)} in a value points to, such as {@code #shade}. */
    public static List<String> links(String value) {
        List<String> links = new ArrayList<>(0);
        for (int at = value.indexOf("url("); at >= 0; at = value.indexOf("url(", at + 1)) {
            int end = value.indexOf(')', at);
            links.add(unquoted(value.substring(at + "url(".length(), end < 0 ? value.length() : end)
                    .strip()));
        }
        return links;
    }
}
