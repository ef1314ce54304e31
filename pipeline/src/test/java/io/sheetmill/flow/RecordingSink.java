package io.sheetmill.flow;

import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.ItemSink;
import io.sheetmill.sink.SheetSink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps what is committed to it. */
abstract class RecordingSink<T> {
    final List<T> committed = new ArrayList<>();
    Consumer<T> whileEncoding = drawn -> {};
    Consumer<T> whileCommitting = drawn -> {};

    static final class OfItems extends RecordingSink<DrawnItem> implements ItemSink<DrawnItem> {}

    static final class OfSheets extends RecordingSink<DrawnSheet> implements SheetSink<DrawnSheet> {}

    public T encode(T drawn) {
        whileEncoding.accept(drawn);
        return drawn;
    }

    public void commit(T drawn) {
        committed.add(drawn);
        whileCommitting.accept(drawn);
    }
}
