package io.sheetmill.table.workbook;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the cells of one sheet of an .ods file, which stores the text that each shows. Empty repeats cost nothing. */
final class OdsSheetReader {
    /** Where a program that writes no shown text leaves the value. */
    private static final List<String> VALUES =
            List.of("string-value", "value", "date-value", "time-value", "boolean-value");

    private record Filled(int column, String text) {}

    private final XmlCursor xml;
    private final SheetSpoolWriter cells;

    OdsSheetReader(XmlCursor xml, SheetSpoolWriter cells) {
        this.xml = xml;
        this.cells = cells;
    }

    void read() throws IOException {
        int row = 1;
        for (int table = xml.depth(); xml.find("table-row", table); ) {
            int repeats = repeats("number-rows-repeated");
            List<Filled> filled = readRow(row, repeats);
            for (int i = 0; i < repeats && !filled.isEmpty(); i++) {
                for (Filled cell : filled) {
                    cells.put(row + i, cell.column(), cell.text());
                }
            }
            row = saturatedSum(row, repeats);
        }
    }

    private List<Filled> readRow(int row, int rowRepeats) throws IOException {
        List<Filled> filled = new ArrayList<>();
        long characters = 0;
        int column = 1;
        for (int element = xml.depth(); xml.next(element); ) {
            int next = saturatedSum(column, repeats("number-columns-repeated"));
            String text = cell(cells.at(row, column));
            if (!text.isEmpty()) {
                cells.checkColumn(row, next - 1L);
                for (int i = column; i < next; i++) {
                    filled.add(new Filled(i, text));
                    characters += text.length();
                }
                cells.expect(row, filled.size(), characters, rowRepeats);
            }
            column = next;
        }
        return filled;
    }

    /** Leaves out comments and drawings, and what a merged cell covers. */
    private String cell(Origin place) throws IOException {
        if (!xml.name().equals("table-cell")) {
            xml.finish(null);
            return "";
        }
        String value = "";
        for (String attribute : VALUES) {
            value = xml.attribute(attribute, value);
        }
        StringBuilder text = new StringBuilder();
        int paragraphs = 0;
        try {
            for (int element = xml.depth(); xml.next(element); ) {
                if (xml.name().equals("p") || xml.name().equals("h")) {
                    append(text, "\n", paragraphs++ > 0 ? 1 : 0);
                    readParagraph(text);
                } else {
                    xml.finish(null);
                }
            }
        } catch (ProblemException refused) {
            throw refused.orAt(place);
        }
        return paragraphs > 0 ? text.toString() : value;
    }

    private void readParagraph(StringBuilder text) throws IOException {
        for (int element = xml.depth(); xml.next(element, text); ) {
            switch (xml.name()) {
                case "s" -> append(text, " ", repeats("c"));
                case "tab" -> append(text, "\t", 1);
                case "line-break" -> append(text, "\n", 1);
                case "annotation", "ruby-text" -> xml.finish(null);
                default -> {}
            }
        }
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
