package io.sheetmill.sink.html;

import io.sheetmill.item.Fields;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.table.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The columns that a gallery leaves out. A name stands for all its spellings, and for its namesake on the back. */
public final class HiddenColumns {
    public static final HiddenColumns NONE = new HiddenColumns(List.of());

    private final List<String> names;
    private final Set<String> folded;

    public HiddenColumns(List<String> names) {
        this.names = names;
        this.folded = names.stream().map(Words::fold).collect(Collectors.toSet());
    }

    boolean hides(String column) {
        if (folded.isEmpty()) {
            return false;
        }
        String name = Words.fold(column);
        return folded.contains(name) || folded.contains(name.replaceFirst(" \\(back\\)$", ""));
    }

    /** Returns the names that stand for none of {@code columns}. */
    List<String> notAmong(Set<String> columns) {
        return names.stream()
                .filter(name -> columns.stream().noneMatch(new HiddenColumns(List.of(name))::hides))
                .toList();
    }

    /** Returns an item's id, or its number if the id would give a hidden cell away. */
    String captionOf(DrawnItem drawn) {
        String id = drawn.item().name();
        Fields fields = drawn.item().fields();
        boolean isHidden = id != null
                && IntStream.range(0, fields.names().size())
                        .filter(column -> hides(ShownCells.nameOf(fields, column)))
                        .mapToObj(fields::value)
                        .anyMatch(value -> Words.is(value, id) || Words.is(value, id + ".png"));
        return isHidden ? Integer.toString(drawn.number()) : drawn.id();
    }
}
