package io.sheetmill.batch.incremental;

import io.sheetmill.sink.staging.AbandonedFiles;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Loads and rewrites one shard's state, and folds its journal into that. */
record StateStore(StateFolder folder, StateFile state, StateFile journal) {
    StateStore(StateFolder folder) {
        this(folder, folder.state(), folder.journal());
    }

    /**
     * Hands over the files that earlier runs made, the latest last, and clears up after any run that was killed.
     *
     * @return false if the state was damaged, and has been dropped
     */
    boolean load(Consumer<StateEntry.Made> reader) {
        if (folder.shard().isWhole()) {
            takeOverShards();
        }
        boolean sound = !state.exists() || state.readMade(reader);
        if (!sound) {
            state.delete();
        }
        if (journal.exists()) {
            journal.readMade(reader);
            journal.read(this::clearUp);
            fold(Optional::of);
        }
        return sound;
    }

    /** Tells whether the last run ended, its state is whole, and every file in that is as it was written. */
    boolean isIntact() {
        AtomicBoolean intact = new AtomicBoolean(!journal.exists());
        // A file that was only touched is left to a full run, which notes its new time.
        return state.readMade(made -> intact.set(intact.get() && confirm(made).equals(Optional.of(made.version()))))
                && intact.get();
    }

    /** Makes the state of the journal's files, and of what {@code unnamed} keeps of those that it does not name. */
    void fold(Function<StateEntry.Made, Optional<StateEntry.Made>> unnamed) {
        Set<Long> named = new HashSet<>();
        state.replace(next -> {
            journal.read(entry -> {
                if (entry instanceof StateEntry.Made made) {
                    named.add(ProjectPaths.idOf(made.file()));
                    next.accept(made);
                } else if (entry instanceof StateEntry.Left left) {
                    named.add(ProjectPaths.idOf(left.file()));
                }
            });
            state.readMade(made -> {
                if (!named.contains(ProjectPaths.idOf(made.file()))) {
                    unnamed.apply(made).ifPresent(next);
                }
            });
        });
        journal.delete();
    }

    /** A run of the whole job excludes every shard, and so can keep or prune what they have made. */
    private void takeOverShards() {
        List<StateFile> shards = folder.stateFiles().stream()
                .filter(file -> !file.equals(state) && !file.equals(journal))
                .toList();
        if (shards.isEmpty() || (state.exists() && !state.read(entry -> {}))) {
            return;
        }
        shards.forEach(file -> file.read(this::clearUp));
        Set<Long> named = new HashSet<>();
        state.replace(next -> Stream.concat(shards.stream(), Stream.of(state))
                .forEach(file -> file.readMade(made -> {
                    if (confirm(made).isPresent() && named.add(ProjectPaths.idOf(made.file()))) {
                        next.accept(made);
                    }
                })));
        shards.forEach(StateFile::delete);
    }

    private Optional<OutputVersion> confirm(StateEntry.Made made) {
        return made.version().confirmedBy(folder.paths().fileOf(made.file()));
    }

    private void clearUp(StateEntry entry) {
        if (entry instanceof StateEntry.Temporaries temporaries) {
            AbandonedFiles.remove(folder.paths().fileOf(temporaries.folder()), temporaries.prefix());
        }
    }
}
