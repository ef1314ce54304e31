package io.sheetmill.sink;

import java.util.List;

/** A file for each side of each sheet. */
final class SheetFiles extends StagedSink {
    private final FileNames<DrawnSheet> names;
    private final SceneEncoder encoder;

    SheetFiles(FileNames<DrawnSheet> names, SceneEncoder encoder) {
        this.names = names;
        this.encoder = encoder;
    }

    @Override
    public boolean takesItems() {
        return false;
    }

    @Override
    public Delivery prepare(DrawnSheet sheet) {
        List<Staging.Draft> drafts = draft(sheet, sheet.front(), sheet.back(), names, encoder);
        return () -> drafts.forEach(staging::publish);
    }

    @Override
    public void finish() {}
}
