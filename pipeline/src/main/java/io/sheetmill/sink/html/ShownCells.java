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
        List<GalleryItem.Datum> data = new ArrayList<>();
        for (int i = 0; i < fields.names().size(); i++) {
            String value = fields.value(i).strip();
            if (!value.isEmpty()) {
                String name = fields.names().get(i).strip();
                data.add(new GalleryItem.Datum(name.isEmpty() ? "Column " + (i + 1) : name, abridged(value)));
            }
        }
        return data;
    }

    private static String abridged(String value) {
        return value.codePointCount(0, value.length()) <= LONGEST_VALUE
                ? value
                : value.substring(0, value.offsetByCodePoints(0, LONGEST_VALUE)) + "…";
    }
}
