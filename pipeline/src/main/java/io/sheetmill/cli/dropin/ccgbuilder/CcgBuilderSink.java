package io.sheetmill.cli.dropin.ccgbuilder;

import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.ItemSink;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.file.FileSink;
import io.sheetmill.sink.staging.FileChange;
import io.sheetmill.sink.staging.OutputWriter;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes each item to the file of its {@link FaceWithFile}, or if it is bad and {@code removesOldFiles}, removes that. */
record CcgBuilderSink(SceneEncoder encoder, OutputWriter writer, boolean removesOldFiles)
        implements ItemSink<CcgBuilderSink.Outcome> {
    /** An item's new file; or the removal of its old one, and the {@code failure} that then ends the job. */
    record Outcome(FileSink.Sides files, @Nullable ProblemException failure) {}

    @Override
    public Outcome encode(DrawnItem item) {
        FaceWithFile face = (FaceWithFile) item.item().front();
        ProblemException failure = face.failure();
        if (failure == null) {
            try {
                return new Outcome(
                        new FileSink.OfItems((drawn, side) -> face.file(), encoder, writer).encode(item), null);
            } catch (ProblemException thrown) {
                if (!removesOldFiles) {
                    throw thrown;
                }
                failure = thrown;
            }
        }
        return new Outcome(new FileSink.Sides(item.origin(), List.of(new FileChange.Remove(face.file()))), failure);
    }

    @Override
    public void commit(Outcome outcome) {
        FileSink.Sides files = outcome.files();
        if (outcome.failure() == null) {
            writer.commit(files.changes(), this, files.row());
            return;
        }
        files.changes().stream()
                .filter(removal -> Files.isRegularFile(removal.file()))
                .forEach(writer::apply);
        throw outcome.failure().orAt(files.row());
    }
}
