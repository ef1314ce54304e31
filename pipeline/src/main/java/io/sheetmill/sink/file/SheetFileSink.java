package io.sheetmill.sink.file;

import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.SheetSink;
import io.sheetmill.sink.naming.FileNames;
import io.sheetmill.sink.staging.OutputWriter;

/** Writes a file for each side of each sheet. */
public final class SheetFileSink extends FilePerSide<DrawnSheet> implements SheetSink<SideFiles> {
    public SheetFileSink(FileNames<DrawnSheet> names, SceneEncoder encoder, OutputWriter writer) {
        super(names, encoder, writer);
    }
}
