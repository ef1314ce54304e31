package io.sheetmill.template;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one row does to one element. It says nothing of the row's place, so that equal edits make equal cache keys. */
record Edit(
        boolean removed,
        List<Change> changes,
        @Nullable List<CellText> text,
        @Nullable String link) {
    static final Edit NONE = new Edit(false, List.of(), null, null);

    /** A new value for an attribute, or for a property in the style. */
    record Change(boolean isProperty, String name, String value) {}

    Edit with(Change change) {
        List<Change> more = new ArrayList<>(changes.size() + 1);
        more.addAll(changes);
        more.add(change);
        return new Edit(removed, more, text, link);
    }
}
