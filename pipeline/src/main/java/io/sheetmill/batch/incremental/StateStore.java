package io.sheetmill.batch.incremental;

import io.sheetmill.sink.Shard;
import io.sheetmill.sink.staging.AbandonedFiles;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The state and the journal of one shard of a job, and the steps by which a journal becomes part of the state. */
final class StateStore {
    private final StateFolder folder;
    private final Shard shard;
    private final ProjectPaths places;
    private final StateFile state;
    private final StateFile journal;

    StateStore(StateFolder folder, Shard shard) {
        this.folder = folder;
        this.shard = shard;
        this.places = new ProjectPaths(folder.home());
        this.state = folder.state(shard);
        this.journal = folder.journal(shard);
    }

    /**
     * Hands over the files that earlier runs made, the latest last, and clears up after any run that was killed.
     *
     * @return false if the state was damaged, and has been dropped
     */
    boolean load(Consumer<StateEntry.Made> reader) {
        Consumer<StateEntry> learn = fact -> {
            if (fact instanceof StateEntry.Made made) {
                reader.accept(made);
            }
        };
        if (shard.isWhole()) {
            takeOverShards();
        }
        boolean sound = !state.exists() || state.read(learn);
        if (!sound) {
            state.delete();
        }
        if (journal.exists()) {
            journal.read(learn.andThen(this::clearUp));
            fold(Optional::of);
        }
        return sound;
    }

    /** Makes the state of the journal's files, and of what {@code unnamed} keeps of those that it does not name. */
    void fold(Function<StateEntry.Made, Optional<StateEntry.Made>> unnamed) {
        Set<Long> named = new HashSet<>();
        state.replace(next -> {
            journal.read(fact -> {
                if (fact instanceof StateEntry.Made made) {
                    named.add(ProjectPaths.idOf(made.file()));
                    next.accept(made);
                } else if (fact instanceof StateEntry.Left left) {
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
        List<StateFile> shards = folder.factFiles().stream()
                .filter(file -> !file.equals(state) && !file.equals(journal))
                .toList();
        if (shards.isEmpty() || (state.exists() && !state.read(fact -> {}))) {
            return;
        }
        shards.forEach(file -> file.read(this::clearUp));
        Set<Long> named = new HashSet<>();
        state.replace(next -> Stream.concat(shards.stream(), Stream.of(state))
                .forEach(file -> file.readMade(made -> {
                    if (isIntact(made) && named.add(ProjectPaths.idOf(made.file()))) {
                        next.accept(made);
                    }
                })));
        shards.forEach(StateFile::delete);
    }

    private boolean isIntact(StateEntry.Made made) {
        return made.stamp().confirmedBy(places.fileOf(made.file())).isPresent();
    }

    private void clearUp(StateEntry fact) {
        if (fact instanceof StateEntry.Temporaries temporaries) {
            AbandonedFiles.remove(places.fileOf(temporaries.folder()), temporaries.prefix());
        }
    }
}
