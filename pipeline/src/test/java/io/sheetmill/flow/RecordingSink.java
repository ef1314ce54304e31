package io.sheetmill.flow;

import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.Sink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps what is committed to it. */
final class RecordingSink implements Sink {
    final List<DrawnItem> items = new ArrayList<>();
    final List<DrawnSheet> sheets = new ArrayList<>();
    Consumer<DrawnItem> whilePreparing = item -> {};
    Runnable whilePreparingSheet = () -> {};
    Consumer<DrawnItem> whileCommitting = item -> {};

    private final boolean takesSheets;

    private RecordingSink(boolean takesSheets) {
        this.takesSheets = takesSheets;
    }

    static RecordingSink ofItems() {
        return new RecordingSink(false);
    }

    static RecordingSink ofSheets() {
        return new RecordingSink(true);
    }

    @Override
    public boolean takesItems() {
        return !takesSheets;
    }

    @Override
    public boolean takesSheets() {
        return takesSheets;
    }

    @Override
    public Delivery prepare(DrawnItem item) {
        whilePreparing.accept(item);
        return () -> {
            items.add(item);
            whileCommitting.accept(item);
        };
    }

    @Override
    public Delivery prepare(DrawnSheet sheet) {
        whilePreparingSheet.run();
        return () -> sheets.add(sheet);
    }

    @Override
    public void finish() {}

    @Override
    public void close() {}

    @Override
    public int files() {
        return items.size() + sheets.size();
    }
}
