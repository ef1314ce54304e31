package io.sheetmill.sink.file;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.naming.FileNames;
import io.sheetmill.sink.staging.NameSet;
import io.sheetmill.sink.staging.OutputClaims;
import io.sheetmill.sink.staging.OutputWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** A file for each face of each item. */
public final class ItemFileSink extends SideFiles {
    private final FileNames<DrawnItem> names;
    private final SceneEncoder encoder;
    private final NameSet taken = new NameSet();

    public ItemFileSink(FileNames<DrawnItem> names, SceneEncoder encoder, OutputClaims depot) {
        super(depot);
        this.names = names;
        this.encoder = encoder;
    }

    @Override
    public boolean takesItems() {
        return true;
    }

    @Override
    public Delivery prepare(DrawnItem item) {
        List<OutputWriter.Ready> files = draft(item, item.front(), item.back(), names, encoder);
        Origin origin = item.item().origin();
        return () -> {
            try {
                files.forEach(ready -> claim(ready.file(), origin));
            } catch (ProblemException clash) {
                files.forEach(shelf::discard);
                throw clash;
            }
            files.forEach(shelf::put);
        };
    }

    /** Every shard claims every name, or two of them could write one file and neither would know. */
    @Override
    public Delivery leave(DrawnItem item) {
        List<Path> files = filesOf(item, item.back() != null, names);
        Origin origin = item.item().origin();
        return () -> files.forEach(file -> {
            claim(file, origin);
            shelf.leave(file);
        });
    }

    @Override
    public void finish() {}

    /** Names are claimed in job order, so that the same item is at fault whichever worker was quicker. */
    private void claim(Path file, Origin origin) {
        OptionalInt earlier = taken.claim(file.toString(), origin.line());
        if (earlier.isPresent()) {
            throw clash(file, earlier.getAsInt(), origin);
        }
    }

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
