package io.sheetmill.format.binding;

import io.sheetmill.artwork.Element;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Styles the marked spans of one text by the columns that match their ids, {@code TEXTID-1-cs-b-N} and the like. */
record MarkStyles(List<Column> columns, Element text, Copy copy, CellReader cells) implements Markup.Styles {
    @Override
    public Map<String, String> of(Mark mark, int number) {
        String id = Objects.requireNonNullElse(text.id(), "") + "-1-cs-" + mark.letter() + "-" + number;
        Map<String, String> style = new TreeMap<>();
        for (Column column : columns) {
            if (Glob.matches(column.target(), id)) {
                String value = cells.setting(column, copy);
                if (!value.isEmpty()) {
                    style.put(column.detail(), value);
                }
            }
        }
        return style;
    }
}
