package io.sheetmill.format.binding;

import io.sheetmill.table.Words;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Styles and removes the marked spans of one text by the columns that match their ids, {@code TEXTID-1-cs-b-N} and the
 * like.
 */
record SpanColumns(List<Column> columns, String textId, Copy copy, CellReader cells) implements Markup.Spans {
    @Override
    public Map<String, String> styleOf(Mark mark, int number) {
        String id = idOf(mark, number);
        Map<String, String> style = new TreeMap<>();
        for (Column column : columns) {
            if (column.isSetting() && Glob.matches(column.target(), id)) {
                String value = cells.setting(column, copy);
                if (!value.isEmpty()) {
                    style.put(column.detail(), value);
                }
            }
        }
        return style;
    }

    @Override
    public boolean keeps(Mark mark, int number) {
        String id = idOf(mark, number);
        boolean isRemoved = false;
        for (Column column : columns) {
            if (column.kind() == Column.Kind.CHOICE && Glob.matches(column.target() + "-*", id)) {
                if (chooses(column, id)) {
                    return true;
                }
                isRemoved = true;
            } else if (column.kind() == Column.Kind.OPTION && Glob.matches(column.target(), id)) {
                isRemoved |= !Column.isYes(copy.value(column));
            }
        }
        return !isRemoved;
    }

    private boolean chooses(Column choice, String id) {
        for (String suffix : Words.split(copy.value(choice))) {
            if (Glob.matches(choice.target() + "-" + suffix, id)) {
                return true;
            }
        }
        return false;
    }

    private String idOf(Mark mark, int number) {
        return textId + "-1-cs-" + mark.letter() + "-" + number;
    }
}
