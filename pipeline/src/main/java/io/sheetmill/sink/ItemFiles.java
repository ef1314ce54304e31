package io.sheetmill.sink;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** A file for each face of each item. */
final class ItemFiles extends StagedSink {
    private final FileNames<DrawnItem> names;
    private final SceneEncoder encoder;
    private final NameLedger taken = new NameLedger();

    ItemFiles(FileNames<DrawnItem> names, SceneEncoder encoder) {
        this.names = names;
        this.encoder = encoder;
    }

    @Override
    public boolean takesItems() {
        return true;
    }

    @Override
    public Delivery prepare(DrawnItem item) {
        List<Staging.Draft> drafts = draft(item, item.front(), item.back(), names, encoder);
        Origin origin = item.item().origin();
        return () -> {
            // Names are claimed here, in job order, so that the same item is at fault whichever worker was quicker.
            for (Staging.Draft draft : drafts) {
                OptionalInt earlier = taken.claim(draft.target().toString(), origin.line());
                if (earlier.isPresent()) {
                    drafts.forEach(staging::discard);
                    throw clash(draft.target(), earlier.getAsInt(), origin);
                }
            }
            drafts.forEach(staging::publish);
        };
    }

    @Override
    public void finish() {}

    private static ProblemException clash(Path file, int earlier, Origin origin) {
        if (earlier == origin.line()) {
            return new ProblemException(
                    origin,
                    "two faces from line " + earlier + " would both be written to " + Problem.quote(file),
                    "add {n} to the output's name if they are copies, or give the back an id of its own");
        }
        return new ProblemException(
                origin,
                origin.at(earlier, 0).lineName() + " and " + origin.lineName() + " would both be written to "
                        + Problem.quote(file),
                "give them names that differ in more than letter case, or add {n} to the output's name");
    }
}
