package io.sheetmill.batch.incremental;

import io.sheetmill.sink.Shard;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The files that a job's state lists, for a run that has nothing to make. */
public record RecordedOutputs(StateFolder folder, Shard shard) {
    /** Tells whether the last run ended, its state is whole, and every file in that is as it was written. */
    public boolean isIntact() {
        ProjectPaths places = new ProjectPaths(folder.home());
        AtomicBoolean intact = new AtomicBoolean(!folder.journal(shard).exists());
        boolean whole = folder.state(shard).read(fact -> {
            if (intact.get() && fact instanceof StateEntry.Made made) {
                // A file that was only touched is left to a full run, which notes its new time.
                intact.set(made.stamp().confirmedBy(places.fileOf(made.file())).equals(Optional.of(made.stamp())));
            }
        });
        return whole && intact.get();
    }

    /** Hands over the files that the job still makes. */
    public void forEachWanted(Consumer<Path> action) {
        ProjectPaths places = new ProjectPaths(folder.home());
        folder.state(shard).readMade(made -> {
            if (made.wanted()) {
                action.accept(places.fileOf(made.file()));
            }
        });
    }
}
