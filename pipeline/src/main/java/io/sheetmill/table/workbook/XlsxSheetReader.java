package io.sheetmill.table.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/** Reads the cells of one sheet of an .xlsx file. */
final class XlsxSheetReader {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XmlCursor xml;
    private final ExcelStyles styles;
    private final SharedStrings strings;
    private final SheetSpoolWriter cells;
    private final boolean calculatesOnLoad;
    private int row;
    private int column;

    XlsxSheetReader(
            XmlCursor xml,
            ExcelStyles styles,
            SharedStrings strings,
            SheetSpoolWriter cells,
            boolean calculatesOnLoad) {
        this.xml = xml;
        this.styles = styles;
        this.strings = strings;
        this.cells = cells;
        this.calculatesOnLoad = calculatesOnLoad;
    }

    static boolean isTrue(String value) {
        return value.equals("1") || value.equals("true");
    }

    /** Reads a sheet as far as its first value, text or formula. */
    static boolean hasContent(XmlCursor xml) throws IOException {
        while (xml.next(0)) {
            if (xml.name().equals("v") || xml.name().equals("is") || xml.name().equals("f")) {
                return true;
            }
        }
        return false;
    }

    /** Joins the runs of the current element, without the phonetic guides of Japanese. */
    static RichText richText(XmlCursor xml) throws IOException {
        StringBuilder text = new StringBuilder();
        List<RichText.Run> runs = new ArrayList<>();
        for (int element = xml.depth(); xml.next(element); ) {
            switch (xml.name()) {
                case "r" -> RichText.startRun(runs, text.length(), RichText.OF_CELL);
                case "rPr" -> RichText.startRun(runs, text.length(), font(xml));
                case "rPh" -> xml.finish(null);
                case "t" -> {
                    int start = text.length();
                    xml.finish(text);
                    text.replace(start, text.length(), unescape(text.substring(start)));
                }
                default -> {}
            }
        }
        return new RichText(text.toString(), runs);
    }

    /** Reads the current element as a font. */
    static int font(XmlCursor xml) throws IOException {
        int font = RichText.PLAIN;
        for (int element = xml.depth(); xml.next(element); ) {
            if (isTrue(xml.attribute("val", "1"))) {
                font |= RichText.fontOf(xml.name().equals("b"), xml.name().equals("i"));
            }
        }
        return font;
    }

    void read() throws IOException {
        while (xml.next(0)) {
            switch (xml.name()) {
                case "sheetData" -> readRows();
                case "col" -> {
                    if (isHidden("width")) {
                        cells.remarks().hideColumns(xml.number("min", 0), xml.number("max", 0));
                    }
                }
                case "mergeCell" -> {
                    CellRangeAddress range = CellRangeAddress.valueOf(xml.attribute("ref", "A1"));
                    cells.merge(MergedCells.Range.of(range));
                }
                default -> {}
            }
        }
    }

    /** A row or a cell that does not state its position follows the one before. */
    private void readRows() throws IOException {
        for (int data = xml.depth(); xml.find("row", data); ) {
            row = xml.number("r", row + 1);
            column = 0;
            if (isHidden("ht")) {
                cells.remarks().hideRow(row);
            }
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

    private boolean isHidden(String size) {
        return isTrue(xml.attribute("hidden", "0")) || xml.attribute(size, "").equals("0");
    }

    private RichText cell() throws IOException {
        String type = xml.attribute("t", "n");
        int style = xml.number("s", 0);
        RichText shown = null;
        StringBuilder value = new StringBuilder();
        boolean isFormula = false;
        for (int element = xml.depth(); xml.next(element); ) {
            if (xml.name().equals("is")) {
                shown = styles.show(richText(xml), style);
            } else if (xml.name().equals("v")) {
                xml.finish(value);
                // Only a text can be empty and yet be a value.
                shown = value.isEmpty() && !type.equals("str") ? shown : show(value.toString(), type, style);
            } else if (xml.name().equals("f")) {
                isFormula = true;
            }
        }
        if (isFormula && shown == null) {
            cells.remarks().formulaWithoutValue(row, column);
        } else if (isFormula) {
            cells.remarks().formula(row, column, calculatesOnLoad && type.equals("n") && "0".contentEquals(value));
        }
        return shown == null ? RichText.EMPTY : shown;
    }

    private RichText show(String value, String type, int style) throws IOException {
        return switch (type) {
            case "s" -> styles.show(strings.get(Integer.parseInt(value.strip())), style);
            case "n" -> styles.show(Double.parseDouble(value), style, row, column, cells.remarks());
            case "b" -> ExcelStyles.show(isTrue(value.strip()));
            case "d" -> styles.show(styles.serialOf(value.strip()), style, row, column, cells.remarks());
            case "e" -> {
                cells.remarks().errorValue(row, column, value);
                yield new RichText(value);
            }
            default -> styles.show(new RichText(unescape(value)), style);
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
