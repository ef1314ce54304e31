package io.sheetmill.sink.file;

import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.naming.FileNames;
import io.sheetmill.sink.staging.OutputClaims;
import io.sheetmill.sink.staging.OutputWriter;
import java.nio.file.Path;
import java.util.List;

/** A file for each side of each sheet. */
public final class SheetFileSink extends SideFiles {
    private final FileNames<DrawnSheet> names;
    private final SceneEncoder encoder;

    public SheetFileSink(FileNames<DrawnSheet> names, SceneEncoder encoder, OutputClaims depot) {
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
        List<OutputWriter.Ready> files = draft(sheet, sheet.front(), sheet.back(), names, encoder);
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
