package io.sheetmill.state;

import io.sheetmill.sink.Leftovers;
import io.sheetmill.sink.Shard;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The state and the journal of one shard of a job, and the steps by which a journal becomes part of the state. */
final class StateFiles {
    private final StateFolder folder;
    private final Shard shard;
    private final Places places;
    private final FactFile state;
    private final FactFile journal;

    StateFiles(StateFolder folder, Shard shard) {
        this.folder = folder;
        this.shard = shard;
        this.places = new Places(folder.home());
        this.state = folder.state(shard);
        this.journal = folder.journal(shard);
    }

    /**
     * Hands over the files that earlier runs made, the latest last, and clears up after any run that was killed.
     *
     * @return false if the state was damaged, and has been dropped
     */
    boolean load(Consumer<Fact.Made> reader) {
        Consumer<Fact> learn = fact -> {
            if (fact instanceof Fact.Made made) {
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
    void fold(Function<Fact.Made, Optional<Fact.Made>> unnamed) {
        Set<Long> named = new HashSet<>();
        state.replace(next -> {
            journal.read(fact -> {
                if (fact instanceof Fact.Made made) {
                    named.add(Places.idOf(made.file()));
                    next.accept(made);
                } else if (fact instanceof Fact.Left left) {
                    named.add(Places.idOf(left.file()));
                }
            });
            state.readMade(made -> {
                if (!named.contains(Places.idOf(made.file()))) {
                    unnamed.apply(made).ifPresent(next);
                }
            });
        });
        journal.delete();
    }

    /** A run of the whole job excludes every shard, and so can keep or prune what they have made. */
    private void takeOverShards() {
        List<FactFile> shards = folder.factFiles().stream()
                .filter(file -> !file.equals(state) && !file.equals(journal))
                .toList();
        if (shards.isEmpty() || (state.exists() && !state.read(fact -> {}))) {
            return;
        }
        shards.forEach(file -> file.read(this::clearUp));
        Set<Long> named = new HashSet<>();
        state.replace(next -> Stream.concat(shards.stream(), Stream.of(state))
                .forEach(file -> file.readMade(made -> {
                    if (isIntact(made) && named.add(Places.idOf(made.file()))) {
                        next.accept(made);
                    }
                })));
        shards.forEach(FactFile::delete);
    }

    private boolean isIntact(Fact.Made made) {
        return made.stamp().confirmedBy(places.fileOf(made.file())).isPresent();
    }

    private void clearUp(Fact fact) {
        if (fact instanceof Fact.Temporaries temporaries) {
            Leftovers.remove(places.fileOf(temporaries.folder()), temporaries.prefix());
        }
    }
}
