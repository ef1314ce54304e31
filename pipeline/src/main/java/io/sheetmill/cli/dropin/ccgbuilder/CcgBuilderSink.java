package io.sheetmill.cli.dropin.ccgbuilder;

import io.sheetmill.job.OutputSinks;
import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.Sink;

/** Writes each item of a {@link CcgBuilderMode} to its file. */
final class CcgBuilderSink implements Sink {
    private final Sink files;

    CcgBuilderSink(SceneEncoder encoder) {
        this.files = OutputSinks.ofItems((item, side) -> faceOf(item).file(), encoder);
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

    private static FaceWithFile faceOf(DrawnItem item) {
        return (FaceWithFile) item.item().front();
    }
}
