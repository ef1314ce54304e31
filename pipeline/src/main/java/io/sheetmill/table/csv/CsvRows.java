package io.sheetmill.table.csv;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import io.sheetmill.files.ScratchFile;
import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.TableBytes;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over delimited text. */
final class CsvRows implements Rows {
    private final TableBytes source;
    private final CsvParser parser;
    private @Nullable Reader unread;
    private final boolean skipsFirstLine;
    /**
     * Univocity looks one character beyond a row before it returns it. So that it never waits for the next row of a pipe,
     * each is followed by an empty one, which is dropped here.
     */
    private final boolean isPadded;

    private int line = 1;

    CsvRows(Reader text, CsvDialect dialect, TableBytes source) {
        this.source = source;
        this.parser = new CsvParser(losslessSettings(dialect.separator()));
        this.isPadded = !source.hasArrived();
        Reader escaped = dialect.separator() == '\t' && !dialect.isSpaced()
                ? new TabQuoteEscaper(text, dialect, source.origin())
                : text;
        this.unread = new CsvQuoteNormaliser(escaped, dialect, isPadded, source.origin());
        this.skipsFirstLine = dialect.isDeclared();
    }

    /** By default Univocity drops comments and empty lines, trims cells, and bounds their size and number tightly. */
    private static CsvParserSettings losslessSettings(char separator) {
        CsvParserSettings settings = new CsvParserSettings();
        settings.getFormat().setDelimiter(separator);
        settings.getFormat().setLineSeparator("\n");
        settings.setCommentProcessingEnabled(false);
        settings.setSkipEmptyLines(false);
        settings.trimValues(false);
        settings.setNullValue("");
        settings.setEmptyValue("");
        settings.setMaxCharsPerColumn(-1);
        settings.setMaxColumns((int) Limit.COLUMNS.most() + 1);
        settings.setReadInputOnSeparateThread(false);
        settings.setInputBufferSize(1 << 15);
        return settings;
    }

    @Override
    public @Nullable Row next() {
        String[] cells = parse();
        if (cells == null) {
            return null;
        }
        Origin origin = new Origin(source.name(), line++, 0);
        int width = 0;
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] == null) {
                cells[i] = "";
            } else if (!cells[i].isEmpty()) {
                width = i + 1;
                line += lineBreaksIn(cells[i]);
            }
        }
        return new Row(origin, List.of(width == cells.length ? cells : Arrays.copyOf(cells, width)));
    }

    private String @Nullable [] parse() {
        try {
            if (unread != null) {
                parser.beginParsing(unread);
                unread = null;
                if (skipsFirstLine) {
                    parser.parseNext();
                    line++;
                }
            } else if (isPadded) {
                parser.parseNext();
            }
            return parser.parseNext();
        } catch (RuntimeException wrapped) {
            throw unwrap(wrapped);
        }
    }

    private RuntimeException unwrap(RuntimeException wrapped) {
        for (Throwable cause = wrapped; cause != null; cause = cause.getCause()) {
            if (cause instanceof ProblemException problem) {
                return problem;
            }
            if (cause instanceof IOException failure) {
                return ScratchFile.explain(failure);
            }
        }
        return wrapped;
    }

    private static int lineBreaksIn(String cell) {
        int count = 0;
        for (int at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) {
            count++;
        }
        return count;
    }
}
