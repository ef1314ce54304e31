package io.sheetmill.sink.html;

import io.sheetmill.item.Fields;
import io.sheetmill.render.html.GalleryItem;
import java.util.ArrayList;
import java.util.List;

/** Picks what a page shows of an item's row. */
public final class ShownCells {
    /** Cuts short what nobody would read, such as a picture given as a data URI. */
    private static final int LONGEST_VALUE = 2000;

    private ShownCells() {}

    /** Returns the cells that are not empty, each with its column's name. */
    public static List<GalleryItem.Datum> of(Fields fields) {
        return of(fields, HiddenColumns.NONE);
    }

    static List<GalleryItem.Datum> of(Fields fields, HiddenColumns hidden) {
        List<GalleryItem.Datum> data = new ArrayList<>();
        for (int i = 0; i < fields.names().size(); i++) {
            String value = fields.value(i).strip();
            String name = nameOf(fields, i);
            if (!value.isEmpty() && !hidden.hides(name)) {
                data.add(new GalleryItem.Datum(name, abridged(value)));
            }
        }
        return data;
    }

    static String nameOf(Fields fields, int column) {
        String name = fields.names().get(column).strip();
        return name.isEmpty() ? "Column " + (column + 1) : name;
    }

    private static String abridged(String value) {
        return value.codePointCount(0, value.length()) <= LONGEST_VALUE
                ? value
                : value.substring(0, value.offsetByCodePoints(0, LONGEST_VALUE)) + "…";
    }
}
