package io.sheetmill.sink.file;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.naming.OutputPattern;
import io.sheetmill.sink.naming.PatternFileNames;
import io.sheetmill.sink.staging.OutputClaims;
import io.sheetmill.sink.staging.OutputWriter;
import java.util.List;

/** The file of a job's one item, and of its back. It is held back until it is certain that no second item follows. */
public final class SingleItemSink extends SideFiles {
    private final OutputPattern pattern;
    private final SceneEncoder encoder;
    private List<OutputWriter.Ready> held = List.of();

    public SingleItemSink(OutputPattern pattern, SceneEncoder encoder, OutputClaims depot) {
        super(depot);
        this.pattern = pattern;
        this.encoder = encoder;
    }

    @Override
    public Sharing sharing() {
        return Sharing.FIRST_SHARD;
    }

    @Override
    public boolean takesItems() {
        return true;
    }

    @Override
    public Delivery prepare(DrawnItem item) {
        List<OutputWriter.Ready> drafts =
                draft(item, item.front(), item.back(), new PatternFileNames(pattern)::ofItem, encoder);
        Origin origin = item.item().origin();
        return () -> {
            if (!held.isEmpty()) {
                drafts.forEach(shelf::discard);
                throw secondItem(pattern, origin);
            }
            held = drafts;
        };
    }

    @Override
    public void finish() {
        if (held.isEmpty()) {
            throw nothingFor(pattern.text());
        }
        held.forEach(shelf::put);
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
