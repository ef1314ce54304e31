package io.sheetmill.flow;

import io.sheetmill.item.DeckEntry;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one row has come to.
 *
 * @param notices what came up while it was read
 * @param entry its item or its break, if it has one
 * @param appearance its item, as its first copy shows it
 */
record RowItem(
        List<Notice> notices,
        @Nullable DeckEntry entry,
        @Nullable CopyAppearance appearance) {
    static RowItem of(List<Notice> notices) {
        return new RowItem(notices, null, null);
    }

    /** Returns this row with {@code notice} in place of its item. */
    RowItem replacedBy(Notice notice) {
        return of(Stream.concat(notices.stream(), Stream.of(notice)).toList());
    }

    boolean endsPass() {
        return !notices.isEmpty() && notices.get(notices.size() - 1) instanceof Notice.Failed;
    }
}
