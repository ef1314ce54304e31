package io.sheetmill.sink.file;

import io.sheetmill.sink.Drawn;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.naming.FileNames;
import io.sheetmill.sink.staging.OutputWriter;
import java.nio.file.Path;

/** What the sinks for items and for sheets share: each side becomes a file of its own, as soon as its turn comes. */
abstract class FilePerSide<T extends Drawn> {
    private final FileNames<T> names;
    private final SceneEncoder encoder;
    private final OutputWriter writer;

    FilePerSide(FileNames<T> names, SceneEncoder encoder, OutputWriter writer) {
        this.names = names;
        this.encoder = encoder;
        this.writer = writer;
    }

    public final SideFiles encode(T drawn) {
        return SideFiles.encode(drawn, names, encoder, writer);
    }

    public final void commit(SideFiles files) {
        writer.commit(files.changes(), this, files.row());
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
