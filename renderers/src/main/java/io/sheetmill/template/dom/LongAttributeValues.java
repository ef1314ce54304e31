package io.sheetmill.template.dom;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes long attribute values, such as embedded pictures, out of XML before it is parsed, since the JDK's parser needs
 * up to ten bytes of heap for each of their characters. Only values in plain ASCII are taken, which leaves encodings,
 * entities and faults to the parser.
 */
final class LongAttributeValues {
    private static final int SHORTEST = 100_000;

    /** A noncharacter: Unicode sets those aside for a program's own use. */
    private static final char MARK = 0xFDD0;

    private static final List<String> ESCAPED_LINE_FEEDS = List.of("&#10;", "&#xA;", "&#xa;");
    private static final List<String> ESCAPED_RETURNS = List.of("&#13;", "&#xD;", "&#xd;");
    private static final int ESCAPE_LENGTH = 5;

    private final byte[] xml;
    private final Map<String, String> values = new HashMap<>();

    private LongAttributeValues(byte[] xml) {
        this.xml = xml;
    }

    /**
     * Overwrites each long value with a placeholder and white space, so that all else keeps its line and column.
     *
     * @return the values, without white space at their ends, by their placeholders
     */
    static Map<String, String> takeFrom(byte[] xml) {
        LongAttributeValues taken = new LongAttributeValues(xml);
        boolean mayHaveAny =
                xml.length > SHORTEST && xml[0] != 0 && xml[1] != 0 && xml[2] != 0 && xml[3] != 0; // not UTF-16
        for (int at = 0; mayHaveAny && at < xml.length; ) {
            at = taken.endOfMarkup(taken.find("<", at));
        }
        return taken.values;
    }

    private int endOfMarkup(int start) {
        if (has("<!--", start)) {
            return find("-->", start + "<!--".length());
        }
        if (has("<![CDATA[", start)) {
            return find("]]>", start);
        }
        if (has("<?", start)) {
            return find("?>", start);
        }
        boolean isTag = !has("<!", start);
        int at = start + 1;
        while (at < xml.length && xml[at] != '>' && xml[at] != '<') {
            if (xml[at] == '"' || xml[at] == '\'') {
                int end = find(Character.toString(xml[at]), at + 1);
                if (isTag && end - at > SHORTEST && end < xml.length && isPlain(at + 1, end)) {
                    take(at + 1, end);
                }
                at = end;
            }
            at++;
        }
        return at;
    }

    private boolean isPlain(int start, int end) {
        for (int at = start; at < end; at++) {
            byte letter = xml[at];
            boolean isSpace = letter == '\n' || letter == '\r' || letter == '\t';
            if (letter == '&' ? escapedAt(at) == 0 : letter == '<' || (letter < ' ' && !isSpace)) {
                return false;
            }
        }
        return true;
    }

    /** Normalises the value as XML asks, where it lies, so that the string is its only copy. */
    private void take(int start, int end) {
        int lineBreaks = 0;
        int lastLine = end;
        int to = start;
        for (int at = start; at < end; at++) {
            byte letter = xml[at];
            if (letter == '\r' && xml[at + 1] == '\n') {
                continue;
            }
            if (letter == '\r' || letter == '\n') {
                lineBreaks++;
                lastLine = at + 1;
            }
            if (letter == '&') {
                letter = escapedAt(at);
                at += ESCAPE_LENGTH - 1;
            } else if (letter < ' ') {
                letter = ' ';
            }
            if (to > start || letter > ' ') {
                xml[to++] = letter;
            }
        }
        while (to > start && xml[to - 1] <= ' ') {
            to--;
        }
        values.put(MARK + Integer.toString(start), new String(xml, start, to - start, StandardCharsets.ISO_8859_1));

        byte[] placeholder = ("&#" + (int) MARK + ";" + start + (char) xml[end]).getBytes(StandardCharsets.US_ASCII);
        int firstBreak = Math.max(lastLine - lineBreaks, start + placeholder.length);
        Arrays.fill(xml, start, end + 1, (byte) ' ');
        Arrays.fill(xml, firstBreak, Math.min(firstBreak + lineBreaks, end + 1), (byte) '\n');
        System.arraycopy(placeholder, 0, xml, start, placeholder.length);
    }

    /** Returns the line break that is escaped at this place, or 0. */
    private byte escapedAt(int at) {
        return (byte) (hasAny(ESCAPED_LINE_FEEDS, at) ? '\n' : hasAny(ESCAPED_RETURNS, at) ? '\r' : 0);
    }

    private boolean hasAny(List<String> texts, int at) {
        return texts.stream().anyMatch(text -> has(text, at));
    }

    /** Returns the length of the XML if {@code text} is not found. */
    private int find(String text, int from) {
        char first = text.charAt(0);
        int at = from;
        while (at < xml.length && (xml[at] != first || !has(text, at))) {
            at++;
        }
        return at;
    }

    private boolean has(String text, int at) {
        int same = 0;
        while (same < text.length() && at + same < xml.length && xml[at + same] == text.charAt(same)) {
            same++;
        }
        return same == text.length();
    }
}
