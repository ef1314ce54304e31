package io.sheetmill.sink.naming;

import io.sheetmill.problem.Problem;
import io.sheetmill.sink.FileType;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An output as the user wrote it, such as {@code cards/{Type}/{n:3}-{id}.png}, taken apart.
 *
 * @param parts all that comes before the extension
 * @param extension with its dot, as it was written
 */
public record OutputPattern(String text, List<Part> parts, String extension, FileType type, Kind kind) {
    private static final Pattern PADDED = Pattern.compile("(n|sheet):(.*)");
    private static final int MOST_DIGITS = 20;

    /** What the output is made of. */
    public enum Kind {
        ITEMS,
        SHEETS,
        ONLY_ITEM,
        DOCUMENT,
        GALLERY
    }

    /** A stretch of the pattern. */
    sealed interface Part {}

    record Literal(String text) implements Part {}

    record Id() implements Part {}

    /** The number of an item or a sheet, padded with zeros. */
    record Counter(boolean ofSheets, int digits) implements Part {}

    record Column(String name) implements Part {}

    public static OutputPattern parse(String text) {
        if (text.isBlank()) {
            throw new OutputPatternException(text, "is empty", "name a file such as deck.pdf, or a folder: cards/");
        }
        String whole = text;
        if (isSeparator(text.charAt(text.length() - 1))) {
            whole += "{id}.png";
        } else if (FileType.of(extensionOf(text)).isEmpty()
                && new File(text.replace("{{", "{").replace("}}", "}")).isDirectory()) {
            whole += "/{id}.png";
        }
        String extension = extensionOf(whole);
        String stem = whole.substring(0, whole.length() - (extension.isEmpty() ? 0 : extension.length() + 1));
        List<Part> parts = partsOf(stem, text);
        FileType type = FileType.of(extension).orElseThrow(() -> unknownType(text, extension));
        return new OutputPattern(text, parts, "." + extension, type, kindOf(parts, type, text));
    }

    public static boolean isSeparator(char c) {
        return c == '/' || c == File.separatorChar;
    }

    private static String extensionOf(String text) {
        int start = text.length();
        while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
            start--;
        }
        return start > 0 && text.charAt(start - 1) == '.' ? text.substring(start) : "";
    }

    private static OutputPatternException unknownType(String text, String extension) {
        String hint = "end it in .png, .jpg, .svg, .pdf or .html, or in / for a folder of PNG files";
        return extension.isEmpty()
                ? new OutputPatternException(text, "does not say what kind of file to write", hint)
                : new OutputPatternException(text, "is of a kind that cannot be written", hint);
    }

    private static List<Part> partsOf(String stem, String text) {
        List<Part> parts = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        int at = 0;
        while (at < stem.length()) {
            char c = stem.charAt(at);
            if (c != '{' && c != '}') {
                literal.append(c);
                at++;
            } else if (at + 1 < stem.length() && stem.charAt(at + 1) == c) {
                literal.append(c);
                at += 2;
            } else {
                int end = stem.indexOf('}', at);
                if (end <= at || stem.lastIndexOf('{', end) != at) {
                    throw new OutputPatternException(
                            text, "has a brace without its partner", "write a field as {id}, and a brace as {{ or }}");
                }
                parts.add(new Literal(literal.toString()));
                literal.setLength(0);
                parts.add(field(stem.substring(at + 1, end).strip(), text));
                at = end + 1;
            }
        }
        parts.add(new Literal(literal.toString()));
        return List.copyOf(parts);
    }

    private static Part field(String name, String text) {
        Matcher padded = PADDED.matcher(name);
        if (padded.matches()) {
            int digits = padded.group(2).matches("[0-9]{1,3}") ? Integer.parseInt(padded.group(2)) : 0;
            if (digits < 1 || digits > MOST_DIGITS) {
                throw new OutputPatternException(
                        text,
                        "pads a number to " + Problem.quote(padded.group(2)) + " digits",
                        "give a width from 1 to " + MOST_DIGITS + ", as in {" + padded.group(1) + ":4}");
            }
            return new Counter(padded.group(1).equals("sheet"), digits);
        }
        return switch (name) {
            case "id" -> new Id();
            case "n" -> new Counter(false, 1);
            case "sheet" -> new Counter(true, 1);
            case "" ->
                throw new OutputPatternException(
                        text, "has an empty field", "write {id}, {n}, {sheet}, or a column's name in braces");
            default -> new Column(name);
        };
    }

    private static Kind kindOf(List<Part> parts, FileType type, String text) {
        boolean sheets = false;
        boolean items = false;
        for (Part part : parts) {
            if (part instanceof Counter counter && counter.ofSheets()) {
                sheets = true;
            } else {
                items |= !(part instanceof Literal);
            }
        }
        if (type == FileType.HTML && (sheets || items)) {
            throw new OutputPatternException(
                    text, "has a field, but web pages number themselves", "name the first, as in site/index.html");
        }
        if (sheets && items) {
            throw new OutputPatternException(
                    text, "mixes {sheet} with an item's fields", "use one -o for the sheets and another for the items");
        }
        if (sheets || items) {
            return sheets ? Kind.SHEETS : Kind.ITEMS;
        }
        return switch (type) {
            case PDF -> Kind.DOCUMENT;
            case HTML -> Kind.GALLERY;
            case PNG, JPEG, SVG -> Kind.ONLY_ITEM;
        };
    }
}
