package io.sheetmill.format.binding;

import io.sheetmill.item.Fields;
import io.sheetmill.table.Row;
import io.sheetmill.table.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gives the rows of one header as file names and galleries know them: under bare names, and with their defaults. */
final class Legend {
    private static final String COUNT = "Copies";

    private final List<String> names;
    private final List<Column> defaulted;

    Legend(Row header, List<Column> columns, boolean startsWithCount) {
        List<String> bare = new ArrayList<>(Collections.nCopies(header.cells().size(), ""));
        boolean isBack = false;
        for (Column column : columns) {
            String name = Column.nameIn(header.cell(column.index()));
            bare.set(column.index(), isBack && bare.contains(name) ? name + " (back)" : name);
            isBack |= column.kind() == Column.Kind.BACK;
        }
        if (startsWithCount && bare.stream().noneMatch(name -> Words.is(name, COUNT))) {
            bare.set(0, COUNT);
        }
        this.names = List.copyOf(bare);
        this.defaulted =
                columns.stream().filter(column -> !column.fallback().isEmpty()).toList();
    }

    Fields fieldsOf(Row data) {
        return new Fields(names, withDefaults(data).cells());
    }

    Row withDefaults(Row data) {
        if (defaulted.isEmpty()) {
            return data;
        }
        List<String> cells = new ArrayList<>(data.cells());
        while (cells.size() < names.size()) {
            cells.add("");
        }
        for (Column column : defaulted) {
            cells.set(column.index(), column.valueIn(data));
        }
        return new Row(data.origin(), cells);
    }
}
