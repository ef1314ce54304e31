package io.sheetmill.table.workbook;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the cells of one sheet of an .ods file, which stores the text that each shows. Empty repeats cost nothing. */
final class OdsSheetReader {
    /** Where a program that writes no shown text leaves the value. */
    private static final List<String> VALUES =
            List.of("string-value", "value", "date-value", "time-value", "boolean-value");

    private static final Pattern ERROR = Pattern.compile("#(NULL!|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|N/A)|Err:\\d{3}");

    private enum Fault {
        NONE,
        ERROR_VALUE,
        NO_VALUE
    }

    private record Cell(RichText shown, Fault fault) {}

    private record Filled(int column, Cell cell) {}

    private final XmlCursor xml;
    private final OdsFonts fonts;
    private final SheetSpoolWriter cells;

    /** The style for cells that name none, by the first column that has it. */
    private final NavigableMap<Integer, String> columnStyles = new TreeMap<>();

    OdsSheetReader(XmlCursor xml, OdsFonts fonts, SheetSpoolWriter cells) {
        this.xml = xml;
        this.fonts = fonts;
        this.cells = cells;
    }

    /** Tells whether the element that the cursor is at is a cell's text, or a cell with a value or a formula. */
    static boolean hasContent(XmlCursor xml) {
        return xml.name().equals("p")
                || (xml.name().equals("table-cell") && !(storedValue(xml) + xml.attribute("formula", "")).isEmpty());
    }

    void read() throws IOException {
        int row = 1;
        int column = 1;
        for (int table = xml.depth(); xml.next(table); ) {
            switch (xml.name()) {
                case "table-row" -> row = readRows(row);
                case "table-column" -> column = readColumns(column);
                case "shapes" -> xml.finish(null);
                default -> {}
            }
        }
    }

    /** Reads a column and its repeats, and returns the number of the next. */
    private int readColumns(int column) throws IOException {
        int next = saturatedSum(column, repeats("number-columns-repeated"));
        if (isHidden()) {
            cells.remarks().hideColumns(column, next - 1);
        }
        if (column <= Short.MAX_VALUE) {
            columnStyles.put(column, xml.attribute("default-cell-style-name", ""));
        }
        return next;
    }

    /** Reads a row and its repeats, and returns the number of the next. */
    private int readRows(int first) throws IOException {
        int repeats = repeats("number-rows-repeated");
        boolean isHidden = isHidden();
        List<Filled> filled = readCells(first, repeats);
        for (int i = 0; i < repeats && !filled.isEmpty(); i++) {
            if (isHidden) {
                cells.remarks().hideRow(first + i);
            }
            for (Filled each : filled) {
                put(first + i, each.column(), each.cell());
            }
        }
        return saturatedSum(first, repeats);
    }

    private void put(int row, int column, Cell cell) throws IOException {
        cells.put(row, column, cell.shown());
        if (cell.fault() == Fault.ERROR_VALUE) {
            cells.remarks().errorValue(row, column, cell.shown().text());
        } else if (cell.fault() == Fault.NO_VALUE) {
            cells.remarks().formulaWithoutValue(row, column);
        }
    }

    /** Leaves out what a merged cell covers. */
    private List<Filled> readCells(int row, int rowRepeats) throws IOException {
        List<Filled> filled = new ArrayList<>();
        long characters = 0;
        int column = 1;
        for (int element = xml.depth(); xml.next(element); ) {
            int next = saturatedSum(column, repeats("number-columns-repeated"));
            int height = repeats("number-rows-spanned");
            if (!xml.name().equals("table-cell")) {
                xml.finish(null);
            } else {
                Cell cell = cell(cells.at(row, column));
                if (!cell.shown().text().isEmpty() || cell.fault() != Fault.NONE) {
                    cells.checkColumn(row, next - 1L);
                    for (int i = column; i < next; i++) {
                        filled.add(new Filled(i, cell));
                        characters += cell.shown().text().length();
                        cells.merge(new MergedCells.Range(row, i, saturatedSum(row, height - 1), i));
                    }
                    cells.expect(row, filled.size(), characters, rowRepeats);
                }
            }
            column = next;
        }
        return filled;
    }

    /** Leaves out comments and drawings. */
    private Cell cell(Origin place) throws IOException {
        String value = storedValue(xml);
        String type = xml.attribute("value-type", "");
        boolean isFormula = !xml.attribute("formula", "").isEmpty();
        boolean isError = xml.hasAttribute("value-type", "error");
        Map.Entry<Integer, String> ofColumn = columnStyles.floorEntry(place.column());
        int font = fonts.ofCell(xml.attribute("style-name", ofColumn == null ? "" : ofColumn.getValue()));
        StringBuilder text = new StringBuilder();
        List<RichText.Run> runs = new ArrayList<>();
        int paragraphs = 0;
        try {
            for (int element = xml.depth(); xml.next(element); ) {
                if (xml.name().equals("p") || xml.name().equals("h")) {
                    append(text, "\n", paragraphs++ > 0 ? 1 : 0);
                    readWords(text, runs, font);
                } else {
                    xml.finish(null);
                }
            }
        } catch (ProblemException refused) {
            throw refused.orAt(place);
        }
        if (isFormula && paragraphs == 0 && value.isEmpty() && !type.equals("string")) {
            return new Cell(RichText.EMPTY, Fault.NO_VALUE);
        }
        String shown = paragraphs > 0 ? text.toString() : value;
        // Spaces around a number only align it.
        boolean isNumber = runs.isEmpty() && !type.isEmpty() && !type.equals("string");
        return new Cell(
                OdsFonts.textOf(isNumber ? shown.strip() : shown, runs, font),
                isError || (isFormula && ERROR.matcher(shown).matches()) ? Fault.ERROR_VALUE : Fault.NONE);
    }

    /** Reads a paragraph or a span within it, which is in {@code font}. */
    private void readWords(StringBuilder text, List<RichText.Run> runs, int font) throws IOException {
        for (int element = xml.depth(); xml.next(element, text); ) {
            switch (xml.name()) {
                case "s" -> append(text, " ", repeats("c"));
                case "tab" -> append(text, "\t", 1);
                case "line-break" -> append(text, "\n", 1);
                case "annotation", "ruby-text" -> xml.finish(null);
                case "span" -> {
                    int own = fonts.ofSpan(xml.attribute("style-name", ""), font);
                    RichText.startRun(runs, text.length(), own);
                    readWords(text, runs, own);
                    RichText.startRun(runs, text.length(), font);
                }
                default -> {}
            }
        }
    }

    private static String storedValue(XmlCursor xml) {
        String value = "";
        for (String attribute : VALUES) {
            value = xml.attribute(attribute, value);
        }
        return value;
    }

    /** A row is hidden by hand or by a filter. */
    private boolean isHidden() {
        return !xml.attribute("visibility", "visible").equals("visible");
    }

    private static void append(StringBuilder text, String character, int count) {
        Limit.CELL_SIZE.check((long) text.length() + count, Origin.NOWHERE, WorkbookProblems.LONG_CELL);
        text.append(character.repeat(count));
    }

    private int repeats(String attribute) throws IOException {
        int count = xml.number(attribute, 1);
        if (count < 0) {
            throw new IOException(attribute + " is negative");
        }
        return count;
    }

    private static int saturatedSum(int position, int count) {
        return (int) Math.min(Integer.MAX_VALUE, (long) position + count);
    }
}
