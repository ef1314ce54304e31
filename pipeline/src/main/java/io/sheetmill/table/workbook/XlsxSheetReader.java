package io.sheetmill.table.workbook;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;

/** Reads the cells of one sheet of an .xlsx file. */
final class XlsxSheetReader {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XmlCursor xml;
    private final ExcelNumberFormatter styles;
    private final SharedStrings strings;

    XlsxSheetReader(XmlCursor xml, ExcelNumberFormatter styles, SharedStrings strings) {
        this.xml = xml;
        this.styles = styles;
        this.strings = strings;
    }

    static boolean isTrue(String value) {
        return value.equals("1") || value.equals("true");
    }

    /** Joins the runs of the current element, without the phonetic guides of Japanese. */
    static String richText(XmlCursor xml) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int element = xml.depth(); xml.next(element); ) {
            if (xml.name().equals("t")) {
                xml.finish(text);
            } else if (xml.name().equals("rPh")) {
                xml.finish(null);
            }
        }
        return unescape(text.toString());
    }

    /** A row or a cell that does not state its position follows the one before. */
    void read(SheetSpoolWriter cells) throws IOException {
        if (!xml.find("sheetData", 0)) {
            return;
        }
        int row = 0;
        for (int data = xml.depth(); xml.find("row", data); ) {
            row = xml.number("r", row + 1);
            int column = 0;
            for (int element = xml.depth(); xml.find("c", element); ) {
                String reference = xml.attribute("r", "");
                column = reference.isEmpty() ? column + 1 : columnOf(reference);
                try {
                    cells.put(row, column, cell());
                } catch (IOException | RuntimeException failure) {
                    throw WorkbookProblems.explain(cells.at(row, column), failure);
                }
            }
        }
    }

    private String cell() throws IOException {
        String type = xml.attribute("t", "n");
        int style = xml.number("s", 0);
        String shown = "";
        for (int element = xml.depth(); xml.next(element); ) {
            if (xml.name().equals("is")) {
                shown = richText(xml);
            } else if (xml.name().equals("v")) {
                StringBuilder value = new StringBuilder();
                xml.finish(value);
                shown = value.isEmpty() ? shown : show(value.toString(), type, style);
            }
        }
        return shown;
    }

    private String show(String value, String type, int style) {
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "n" -> styles.show(Double.parseDouble(value), style);
            case "b" -> ExcelNumberFormatter.show(isTrue(value.strip()));
            case "d" -> styles.show(styles.serialOf(value.strip()), style);
            default -> unescape(value);
        };
    }

    private static int columnOf(String reference) {
        int letters = 0;
        while (letters < reference.length() && !Character.isDigit(reference.charAt(letters))) {
            letters++;
        }
        return CellReference.convertColStringToIndex(reference.substring(0, letters)) + 1;
    }

    /** Excel writes a character that XML lacks as {@code _x000D_}. */
    private static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
