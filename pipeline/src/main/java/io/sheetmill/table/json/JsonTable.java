package io.sheetmill.table.json;

import static java.util.Objects.requireNonNull;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.problem.Limit;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableBytes;
import io.sheetmill.table.TextEncoding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An array of objects, or JSON Lines. The keys are the header, in the order in which they first appear. */
public final class JsonTable implements Table {
    private final TableBytes source;
    private final TextEncoding encoding;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    /** Reads the whole file once, since its last object may bring a new key. */
    public JsonTable(TableBytes source, TextEncoding encoding) {
        this.source = source;
        this.encoding = encoding;
        long keyCharacters = 0;
        JsonObjects objects = objects();
        for (JsonObjects.Entry object = objects.next(); object != null; object = objects.next()) {
            for (String key : object.cells().keySet()) {
                if (columns.putIfAbsent(key, columns.size()) == null) {
                    keyCharacters += key.length();
                    Limit.COLUMNS.check(columns.size(), object.origin(), "give every object the same keys");
                    Limit.CELL_SIZE.check(keyCharacters, object.origin(), "shorten the keys");
                }
            }
        }
    }

    @Override
    public TableBytes bytes() {
        return source;
    }

    @Override
    public Rows open() {
        JsonObjects objects = objects();
        return new Rows() {
            private boolean isPastHeader = columns.isEmpty();

            @Override
            public @Nullable Row next() {
                if (!isPastHeader) {
                    isPastHeader = true;
                    // The keys are all over the file, so the header has no line.
                    return new Row(source.origin(), List.copyOf(columns.keySet()));
                }
                JsonObjects.Entry object = objects.next();
                return object == null ? null : rowOf(object);
            }
        };
    }

    private Row rowOf(JsonObjects.Entry object) {
        List<String> cells = new ArrayList<>(object.cells().size());
        object.cells().forEach((key, cell) -> {
            int column = requireNonNull(columns.get(key));
            if (!cell.isEmpty()) {
                while (cells.size() <= column) {
                    cells.add("");
                }
                cells.set(column, cell);
            }
        });
        return new Row(object.origin(), List.copyOf(cells));
    }

    private JsonObjects objects() {
        try {
            return new JsonObjects(encoding.open(source), source);
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
    }
}
