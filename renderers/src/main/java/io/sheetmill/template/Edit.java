package io.sheetmill.template;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one row does to one element. It says nothing of the row's place, so that equal edits make equal cache keys. */
record Edit(
        boolean removed,
        List<Element.Change> changes,
        @Nullable List<CellText> text,
        @Nullable String link) {
    static final Edit NONE = new Edit(false, List.of(), null, null);

    Edit with(Element.Change change) {
        List<Element.Change> more = new ArrayList<>(changes.size() + 1);
        more.addAll(changes);
        more.add(change);
        return new Edit(removed, more, text, link);
    }
}
