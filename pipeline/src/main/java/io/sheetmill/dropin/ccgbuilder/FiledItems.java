package io.sheetmill.dropin.ccgbuilder;

import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.Sinks;

/** Writes each item of a {@link FiledDeck} to its file. */
final class FiledItems implements Sink {
    private final Sink files;

    FiledItems(SceneEncoder encoder) {
        this.files = Sinks.ofItems((item, side) -> faceOf(item).file(), encoder);
    }

    @Override
    public boolean takesItems() {
        return true;
    }

    @Override
    public boolean takesSheets() {
        return false;
    }

    @Override
    public Delivery prepare(DrawnItem item) {
        return faceOf(item).deliver(item.item().origin(), () -> files.prepare(item));
    }

    @Override
    public void finish() {
        files.finish();
    }

    @Override
    public void close() {
        files.close();
    }

    @Override
    public int files() {
        return files.files();
    }

    private static FiledFace faceOf(DrawnItem item) {
        return (FiledFace) item.item().front();
    }
}
