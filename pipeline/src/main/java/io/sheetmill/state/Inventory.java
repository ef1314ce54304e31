package io.sheetmill.state;

import io.sheetmill.sink.Shard;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The files that a job's state lists, for a run that has nothing to make. */
public record Inventory(StateFolder folder, Shard shard) {
    /** Tells whether the last run ended, its state is whole, and every file in that is as it was written. */
    public boolean isIntact() {
        Places places = new Places(folder.home());
        AtomicBoolean intact = new AtomicBoolean(!folder.journal(shard).exists());
        boolean whole = folder.state(shard).read(fact -> {
            if (intact.get() && fact instanceof Fact.Made made) {
                // A file that was only touched is left to a full run, which notes its new time.
                intact.set(made.stamp().confirmedBy(places.fileOf(made.file())).equals(Optional.of(made.stamp())));
            }
        });
        return whole && intact.get();
    }

    /** Hands over the files that the job still makes. */
    public void forEachWanted(Consumer<Path> action) {
        Places places = new Places(folder.home());
        folder.state(shard).readMade(made -> {
            if (made.wanted()) {
                action.accept(places.fileOf(made.file()));
            }
        });
    }
}
