package io.sheetmill.table.csv;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Turns text as people save it into text by RFC 4180, with one kind of line end.
 *
 * <p>Univocity recovers from a stray quote by guessing, and takes one that never closes for a very long cell. Either
 * loses rows without a word, so it is only ever shown regular text. Text after a closing quote joins its cell, as it
 * does in a spreadsheet.
 */
final class CsvQuoteNormaliser extends Reader {
    private enum State {
        CELL_START,
        UNQUOTED,
        QUOTED,
        /** Just after a quote in a quoted cell, which is held back until the next character explains it. */
        AFTER_QUOTE,
        /** In text after a closing quote. */
        TRAILING
    }

    private static final int BUFFER = 1 << 13;
    private static final char QUOTE = '"';

    private final Reader source;
    private final char separator;
    private final boolean isSpaced;
    private final boolean isScript;
    private final boolean padsRows;
    private final Origin file;
    private final char[] input = new char[BUFFER];
    private final char[] output = new char[3 * BUFFER + 4];
    private int written;
    private int delivered;
    private boolean ended;

    private State state = State.CELL_START;
    private boolean afterReturn;
    private boolean afterBackslash;
    private int line = 1;
    private int cell = 1;
    private int cellLine = 1;
    private int cellLength;

    private char last;
    private boolean quoteCouldOpen;
    private int widest;
    private int signsOnLine;
    private int signsOnFirstLine;
    /** A cell of this row that has several lines and text after its closing quote. */
    private @Nullable Origin doubtful;

    /** Starts on {@code source}. If it {@code padsRows}, it follows each with an empty one. */
    CsvQuoteNormaliser(Reader source, CsvDialect dialect, boolean padsRows, Origin file) {
        this.padsRows = padsRows;
        this.source = source;
        this.separator = dialect.separator();
        this.isSpaced = dialect.isSpaced();
        this.isScript = dialect.isScript();
        this.file = file;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (delivered == written) {
            if (ended) {
                return -1;
            }
            refill();
        }
        int count = Math.min(length, written - delivered);
        System.arraycopy(output, delivered, target, offset, count);
        delivered += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void refill() throws IOException {
        written = 0;
        delivered = 0;
        int count = source.read(input);
        for (int i = 0; i < count; i++) {
            char c = input[i];
            if (c != '\n' || !afterReturn) {
                take(c == '\r' ? '\n' : c);
            }
            afterReturn = c == '\r';
        }
        if (count < 0) {
            ended = true;
            if (afterBackslash) {
                take('\\');
            }
            if (state == State.QUOTED) {
                throw unclosedQuote(file.at(cellLine, cell));
            }
            if (state != State.CELL_START || cell > 1) {
                take('\n');
            }
        }
    }

    private void take(char c) {
        if (isScript && takeInScript(c)) {
            return;
        }
        if (c == separator) {
            signsOnLine++;
        } else if (c == '\n') {
            endLine();
        }
        if (state != State.QUOTED && (c == separator || c == '\n')) {
            endCell(c);
        } else if (c == QUOTE) {
            takeQuote();
        } else if (!(isSpaced && c == ' ' && last == separator && state == State.CELL_START)) {
            if (state == State.CELL_START) {
                state = State.UNQUOTED;
            } else if (state == State.AFTER_QUOTE) {
                startTrailing();
            }
            append(c);
        }
        last = c;
    }

    /** Takes an escape or a leading space, and returns false for any other character. */
    private boolean takeInScript(char c) {
        if (afterBackslash) {
            afterBackslash = false;
            quoteCell();
            if (c == QUOTE) {
                output[written++] = QUOTE;
            } else if (c == '\n') {
                line++;
            }
            append(c);
            return true;
        }
        afterBackslash = c == '\\';
        if (afterBackslash || (c == ' ' && c != separator && state == State.CELL_START)) {
            return true;
        }
        if (c != QUOTE && c != separator && c != '\n' && state == State.CELL_START) {
            quoteCell();
        }
        return false;
    }

    /** Any cell of a script may come to hold an escaped separator, so each is passed on in quotes. */
    private void quoteCell() {
        if (state == State.CELL_START) {
            output[written++] = QUOTE;
        }
        state = state == State.QUOTED ? State.QUOTED : State.TRAILING;
    }

    /** Lines later, a quote at the start of what could be a cell opens that cell, and does not close this one. */
    private void startTrailing() {
        if (line > cellLine) {
            doubtful = file.at(cellLine, cell);
            if (quoteCouldOpen) {
                throw unclosedQuote(doubtful);
            }
        }
        state = State.TRAILING;
    }

    /** A doubtful cell whose first and last lines are both whole rows was closed by a stray quote, as in 5" tile. */
    private void endLine() {
        if (state != State.QUOTED) {
            if (doubtful != null && widest > 1 && Math.min(signsOnFirstLine, signsOnLine) + 1 >= widest) {
                throw unclosedQuote(doubtful);
            }
            doubtful = null;
            widest = Math.max(widest, cell);
        } else if (line == cellLine) {
            signsOnFirstLine = signsOnLine;
        }
        signsOnLine = 0;
        line++;
    }

    private void takeQuote() {
        switch (state) {
            case CELL_START -> {
                output[written++] = QUOTE;
                state = State.QUOTED;
            }
            case UNQUOTED -> append(QUOTE);
            case QUOTED -> {
                quoteCouldOpen = last == separator || last == '\n';
                state = State.AFTER_QUOTE;
            }
            case AFTER_QUOTE, TRAILING -> {
                output[written++] = QUOTE;
                append(QUOTE);
                state = state == State.TRAILING ? State.TRAILING : State.QUOTED;
            }
        }
    }

    private void append(char c) {
        output[written++] = c;
        if (++cellLength > Limit.CELL_SIZE.most()) {
            throw Limit.CELL_SIZE.exceeded(
                    file.at(cellLine, cell),
                    "look for a quote that never closes, or put a picture in a file of its own");
        }
    }

    private void endCell(char end) {
        if (state == State.AFTER_QUOTE || state == State.TRAILING) {
            output[written++] = QUOTE;
        }
        output[written++] = end;
        if (padsRows && end == '\n') {
            output[written++] = end;
        }
        state = State.CELL_START;
        cell = end == '\n' ? 1 : cell + 1;
        cellLine = line;
        cellLength = 0;
        if (cell > Limit.COLUMNS.most()) {
            throw Limit.COLUMNS.exceeded(file.at(line, 0), "check that this is a table, and that its rows end");
        }
    }

    private static ProblemException unclosedQuote(Origin opening) {
        return new ProblemException(
                opening,
                "the quote that opens this cell never closes",
                "end the cell with a quote, and double each quote inside it");
    }
}
