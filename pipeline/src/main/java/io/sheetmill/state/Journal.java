package io.sheetmill.state;

import static java.util.Objects.requireNonNull;

import io.sheetmill.Event;
import io.sheetmill.event.Removed;
import io.sheetmill.event.Reported;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.sink.History;
import io.sheetmill.sink.InputFiles;
import io.sheetmill.sink.Leftovers;
import io.sheetmill.sink.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The history of a job, on disk. The caller holds its {@link JobLock}.
 *
 * <p>A run adds a line to its journal just before each rename, and folds the journal into the state when it ends. If it
 * is killed instead, the next run does the folding. No line is trusted on its own: a file counts only while it matches
 * its {@link Stamp}, so a run may die between any two steps.
 */
public final class Journal implements History {
    private final Terms terms;
    private final Places places;
    private final FactFile state;
    private final FactFile journal;
    private final Consumer<Event> events;
    private final Map<Long, Known> known = new ConcurrentHashMap<>();
    private final FactFile.Appender appender;
    private boolean closed;

    /**
     * What a run is to do with its history.
     *
     * @param build goes into every key
     * @param neighbours the other jobs of the job file, whose outputs are never pruned
     * @param claim refuses a file that another job of this run has named
     */
    public record Terms(
            StateFolder folder,
            Shard shard,
            long build,
            boolean force,
            boolean prune,
            List<StateFolder> neighbours,
            Consumer<Path> claim) {}

    private record Known(long key, Stamp stamp) {}

    /** Reads the state, and clears up after a run that was killed. */
    public Journal(Terms terms, Consumer<Event> events) {
        this.terms = terms;
        this.places = new Places(terms.folder().home());
        this.state = terms.folder().state(terms.shard());
        this.journal = terms.folder().journal(terms.shard());
        this.events = events;
        load();
        this.appender = journal.create();
    }

    @Override
    public boolean remembers() {
        return true;
    }

    @Override
    public boolean knows(Path file) {
        Known entry = known.get(idOf(file));
        return entry != null && isIntact(file, entry);
    }

    @Override
    public boolean holds(Path file, long key) {
        Known entry = known.get(idOf(file));
        return entry != null && entry.key() == Fingerprint.mix(terms.build(), key) && isIntact(file, entry);
    }

    @Override
    public synchronized void expectTemporaries(Path folder, String prefix) {
        appender.addAtOnce(new Fact.Temporaries(places.nameOf(folder), prefix));
    }

    @Override
    public synchronized void write(Path file, long key, Path draft) {
        terms.claim().accept(file);
        try {
            Known entry = new Known(Fingerprint.mix(terms.build(), key), Stamp.of(draft));
            appender.addAtOnce(factOf(file, entry));
            known.put(idOf(file), entry);
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", file, failure);
        }
    }

    @Override
    public synchronized void keep(Path file) {
        terms.claim().accept(file);
        appender.add(factOf(file, requireNonNull(known.get(idOf(file)))));
    }

    @Override
    public synchronized void leave(Path file) {
        appender.add(new Fact.Left(places.nameOf(file)));
    }

    @Override
    public synchronized void conclude(InputFiles inputs) {
        closed = true;
        appender.close();
        Pruner pruner = new Pruner(places, wanting(), this::report, file -> events.accept(new Removed(file)));
        AtomicInteger stale = new AtomicInteger();
        fold((made, next) -> {
            Path file = places.fileOf(made.file());
            if (inputs.contains(file)) {
                // It has become the user's, and is forgotten.
                return;
            } else if (terms.prune()) {
                pruner.remove(made);
            } else if (Files.exists(file)) {
                next.accept(new Fact.Made(made.file(), made.key(), made.stamp(), false));
                stale.incrementAndGet();
            }
        });
        if (stale.get() > 0) {
            String files = stale.get() == 1 ? "1 file of an earlier run is" : stale + " files of earlier runs are";
            report(Problem.note(Origin.NOWHERE, files + " no longer made", "--prune removes such files"));
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            appender.close();
            fold((made, next) -> next.accept(made));
        }
    }

    private void load() {
        if (terms.shard().isWhole()) {
            takeOverShards();
        }
        boolean damaged = state.exists() && !state.read(this::learn);
        if (damaged) {
            report(Problem.warning(
                    Origin.of(state.path()),
                    "this state is damaged or from a newer sheetmill, so everything is made again",
                    "files of rows that are already gone will not be pruned"));
            state.delete();
        }
        if (journal.exists()) {
            journal.read(fact -> {
                learn(fact);
                clearUp(fact);
            });
            fold((made, next) -> next.accept(made));
        }
        if (damaged || terms.force()) {
            known.clear();
        }
    }

    /** A run of the whole job excludes every shard, and so can keep or prune what they have made. */
    private void takeOverShards() {
        List<FactFile> shards = terms.folder().factFiles().stream()
                .filter(file -> !file.equals(state) && !file.equals(journal))
                .toList();
        if (shards.isEmpty() || (state.exists() && !state.read(fact -> {}))) {
            return;
        }
        Set<Long> named = new HashSet<>();
        state.replace(next -> Stream.concat(shards.stream(), Stream.of(state))
                .forEach(file -> file.read(fact -> {
                    clearUp(fact);
                    if (fact instanceof Fact.Made made
                            && made.stamp()
                                    .confirmedBy(places.fileOf(made.file()))
                                    .isPresent()
                            && named.add(Places.idOf(made.file()))) {
                        next.accept(made);
                    }
                })));
        shards.forEach(FactFile::delete);
    }

    private void learn(Fact fact) {
        if (fact instanceof Fact.Made made) {
            known.put(Places.idOf(made.file()), new Known(made.key(), made.stamp()));
        }
    }

    private void clearUp(Fact fact) {
        if (fact instanceof Fact.Temporaries temporaries) {
            Leftovers.remove(places.fileOf(temporaries.folder()), temporaries.prefix());
        }
    }

    /** Makes the state of the journal's files, and of what {@code unnamed} passes on of those that it does not name. */
    private void fold(BiConsumer<Fact.Made, Consumer<Fact>> unnamed) {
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
                    unnamed.accept(made, next);
                }
            });
        });
        journal.delete();
    }

    private List<FactFile> wanting() {
        return Stream.concat(
                        Stream.of(journal), terms.neighbours().stream().flatMap(other -> other.factFiles().stream()))
                .toList();
    }

    /** Notes a new time of the file too, so that it need not be read again. */
    private boolean isIntact(Path file, Known entry) {
        Optional<Stamp> now = entry.stamp().confirmedBy(file);
        if (now.isPresent() && now.get().modified() != entry.stamp().modified()) {
            known.put(idOf(file), new Known(entry.key(), now.get()));
        }
        return now.isPresent();
    }

    private Fact factOf(Path file, Known entry) {
        return new Fact.Made(places.nameOf(file), entry.key(), entry.stamp(), true);
    }

    private long idOf(Path file) {
        return Places.idOf(places.nameOf(file));
    }

    private void report(Problem problem) {
        events.accept(new Reported(problem));
    }
}
