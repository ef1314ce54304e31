package io.sheetmill.sink.file;

import io.sheetmill.problem.Origin;
import io.sheetmill.scene.Scene;
import io.sheetmill.sink.Drawn;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.ItemSink;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.SheetSink;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.naming.FileNames;
import io.sheetmill.sink.staging.FileChange;
import io.sheetmill.sink.staging.OutputWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a file for each side of each item or sheet, such as a PNG for each card, and puts it in place when its turn comes. */
public abstract sealed class FileSink<T extends Drawn> {
    private final FileNames<T> names;
    private final SceneEncoder encoder;
    private final OutputWriter writer;

    /** The files of one item or sheet, under temporary names, and the {@code row} that it came from. */
    public record Sides(Origin row, List<FileChange> changes) {}

    /** Writes the faces of items. */
    public static final class OfItems extends FileSink<DrawnItem> implements ItemSink<Sides> {
        public OfItems(FileNames<DrawnItem> names, SceneEncoder encoder, OutputWriter writer) {
            super(names, encoder, writer);
        }
    }

    /** Writes the sides of sheets. */
    public static final class OfSheets extends FileSink<DrawnSheet> implements SheetSink<Sides> {
        public OfSheets(FileNames<DrawnSheet> names, SceneEncoder encoder, OutputWriter writer) {
            super(names, encoder, writer);
        }
    }

    private FileSink(FileNames<T> names, SceneEncoder encoder, OutputWriter writer) {
        this.names = names;
        this.encoder = encoder;
        this.writer = writer;
    }

    public final Sides encode(T drawn) {
        List<FileChange> changes = new ArrayList<>(2);
        for (Side side : drawn.sides()) {
            Scene scene = drawn.sceneOf(side);
            Path file = names.of(drawn, side);
            if (file != null) {
                changes.add(writer.prepare(file, () -> encoder.keyOf(scene), out -> encoder.write(scene, out)));
            }
        }
        return new Sides(drawn.origin(), changes);
    }

    public final void commit(Sides sides) {
        writer.commit(sides.changes(), this, sides.row());
    }

    public final void leaveToOtherShard(T undrawn) {
        for (Side side : undrawn.sides()) {
            Path file = names.of(undrawn, side);
            if (file != null) {
                writer.leaveToOtherShard(file, this, undrawn.origin());
            }
        }
    }
}
