package io.sheetmill.sink.file;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.ItemSink;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.naming.OutputPattern;
import io.sheetmill.sink.naming.PatternFileNames;
import io.sheetmill.sink.staging.FileChange;
import io.sheetmill.sink.staging.OutputWriter;
import java.util.List;
import reactor.core.publisher.Flux;

/** Writes the file of a job's one item, and of its back, once it is certain that no second item follows. */
public final class SingleItemSink implements ItemSink<FileSink.Sides> {
    private final OutputPattern pattern;
    private final FileSink.OfItems files;
    private final OutputWriter writer;
    private List<FileChange> held = List.of();

    public SingleItemSink(OutputPattern pattern, SceneEncoder encoder, OutputWriter writer) {
        this.pattern = pattern;
        this.files = new FileSink.OfItems(new PatternFileNames(pattern)::ofItem, encoder, writer);
        this.writer = writer;
    }

    @Override
    public Sharing sharing() {
        return Sharing.FIRST_SHARD;
    }

    @Override
    public FileSink.Sides encode(DrawnItem item) {
        return files.encode(item);
    }

    @Override
    public void commit(FileSink.Sides sides) {
        if (!held.isEmpty()) {
            throw secondItem(pattern, sides.row());
        }
        held = sides.changes();
        held.forEach(change -> writer.claim(change.file(), this, Origin.NOWHERE));
    }

    @Override
    public Flux<FileChange> finish() {
        return Flux.fromIterable(held);
    }

    static ProblemException secondItem(OutputPattern pattern, Origin origin) {
        String text = pattern.text();
        String stem = text.substring(0, text.length() - pattern.extension().length());
        return new ProblemException(
                origin,
                "the output " + Problem.quote(text) + " holds one item, and this is a second",
                "put {id} in the name for a file each, as in " + Problem.quote(stem + "-{id}" + pattern.extension())
                        + ", or pick one item with --only");
    }
}
