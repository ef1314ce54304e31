package io.sheetmill.sink;

import java.nio.file.Path;
import java.util.List;

/** A file for each side of each sheet. */
final class SheetFiles extends StagedSink {
    private final FileNames<DrawnSheet> names;
    private final SceneEncoder encoder;

    SheetFiles(FileNames<DrawnSheet> names, SceneEncoder encoder, Depot depot) {
        super(depot);
        this.names = names;
        this.encoder = encoder;
    }

    @Override
    public boolean takesItems() {
        return false;
    }

    @Override
    public Delivery prepare(DrawnSheet sheet) {
        List<Shelf.Ready> files = draft(sheet, sheet.front(), sheet.back(), names, encoder);
        return () -> files.forEach(shelf::put);
    }

    @Override
    public Delivery leave(DrawnSheet sheet) {
        List<Path> files = filesOf(sheet, sheet.back() != null, names);
        return () -> files.forEach(shelf::leave);
    }

    @Override
    public void finish() {}
}
