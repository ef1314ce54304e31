package io.sheetmill.sink.file;

import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.ItemSink;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.naming.FileNames;
import io.sheetmill.sink.staging.OutputWriter;

/** Writes a file for each face of each item. */
public final class ItemFileSink extends FilePerSide<DrawnItem> implements ItemSink<SideFiles> {
    public ItemFileSink(FileNames<DrawnItem> names, SceneEncoder encoder, OutputWriter writer) {
        super(names, encoder, writer);
    }
}
