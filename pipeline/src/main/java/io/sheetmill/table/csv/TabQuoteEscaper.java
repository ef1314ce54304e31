package io.sheetmill.table.csv;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.IOException;
import java.io.Reader;

/**
 * Escapes the quotes that open a cell of tab-separated text and belong to it, as in {@code "Run," she said}.
 *
 * <p>Some programs quote such text as they do CSV, and others never do. So a cell counts as quoted only if one of the
 * former could have written it: a quote ends it, those inside are doubled, and it holds a reason for quoting.
 */
final class TabQuoteEscaper extends Reader {
    private static final char QUOTE = '"';
    private static final int END = -1;

    /** Excel quotes a cell for the separator of its CSV, too. */
    private static final String REASONS_TO_QUOTE = "\t\r\n\",;";

    private final Reader source;
    private final CsvDialect dialect;
    private final Origin file;
    private final char[] buffer = new char[1 << 13];
    private final StringBuilder ahead = new StringBuilder();
    private int position;

    /** How many characters are left of a cell that has been judged. */
    private int judged;

    private char last = '\n';
    private int line = 1;
    private int tabsInRow;
    private int tabsInHeader;

    TabQuoteEscaper(Reader source, CsvDialect dialect, Origin file) {
        this.source = source;
        this.dialect = dialect;
        this.file = file;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (position >= buffer.length && position >= ahead.length() / 2) {
            ahead.delete(0, position);
            position = 0;
        }
        if (charAt(position) == END) {
            return END;
        } else if (opensCell()) {
            judged = judgeCell();
        }
        int count = 0;
        // Judging the next cell may have to wait for a pipe, so what lies before it is handed over first.
        while (count < length && position < ahead.length() && !opensCell()) {
            target[offset + count++] = take();
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private boolean opensCell() {
        return ahead.charAt(position) == QUOTE && judged == 0 && endsCell(last);
    }

    private char take() {
        char c = ahead.charAt(position++);
        line += c == '\r' || (c == '\n' && last != '\r') ? 1 : 0;
        if (judged > 0) {
            judged--;
        } else if (c == '\t') {
            tabsInRow++;
        } else if (endsCell(c)) {
            tabsInHeader = tabsInHeader == 0 ? tabsInRow : tabsInHeader;
            tabsInRow = 0;
        }
        last = c;
        return c;
    }

    /** Escapes the cell that starts here unless it is quoted, and returns how long it then is. */
    private int judgeCell() throws IOException {
        int closing = position + 1;
        while (isInReach(closing) && (charAt(closing) != QUOTE || charAt(closing + 1) == QUOTE)) {
            closing += charAt(closing) == QUOTE ? 2 : 1;
        }
        boolean closes = charAt(closing) == QUOTE;
        if (closes ? endsCell(charAt(closing + 1)) && isQuoted(closing) : dialect.quotesFreely()) {
            return closing + 1 - position;
        }
        int end = position;
        while (isInReach(end) && !endsCell(charAt(end))) {
            end++;
        }
        String cell = ahead.substring(position, end);
        if (dialect.isScript() && cell.contains("\\")) {
            // Its writer escapes by hand, and so means the quotes as syntax.
            return cell.length();
        }
        String escaped = QUOTE + cell.replace("\"", "\"\"") + QUOTE;
        ahead.replace(position, end, escaped);
        return escaped.length();
    }

    private boolean isQuoted(int closing) throws IOException {
        String text = ahead.substring(position + 1, closing);
        if (dialect.quotesFreely()) {
            return true;
        } else if (text.contains("\t") && joinsWholeRows(closing)) {
            if (text.lines().count() == 1) {
                return false;
            }
            throw new ProblemException(
                    file.at(line, tabsInRow + 1),
                    "the quote that opens this cell closes only in another row",
                    "close it in this cell, or save the table as CSV or as a workbook");
        }
        return text.isEmpty()
                || !text.equals(text.strip())
                || text.chars().anyMatch(c -> REASONS_TO_QUOTE.indexOf(c) >= 0);
    }

    /** Tells whether each line from here to the closing quote is as wide as the header, if the quotes are text. */
    private boolean joinsWholeRows(int closing) throws IOException {
        int end = closing;
        while (isInReach(end) && charAt(end) != '\n' && charAt(end) != '\r') {
            end++;
        }
        String rows = "\t".repeat(tabsInRow) + ahead.substring(position, end);
        return rows.lines().allMatch(each -> each.chars().filter(c -> c == '\t').count() == tabsInHeader);
    }

    /** A cell of nothing but doubled quotes takes twice its size. */
    private boolean isInReach(int index) throws IOException {
        return index - position <= 2 * Limit.CELL_SIZE.most() + 2 && charAt(index) != END;
    }

    private int charAt(int index) throws IOException {
        while (index >= ahead.length()) {
            int count = source.read(buffer);
            if (count < 0) {
                return END;
            }
            ahead.append(buffer, 0, count);
        }
        return ahead.charAt(index);
    }

    private static boolean endsCell(int c) {
        return c == '\t' || c == '\n' || c == '\r' || c == END;
    }
}
