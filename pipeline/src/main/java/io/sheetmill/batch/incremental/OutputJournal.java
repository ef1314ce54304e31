package io.sheetmill.batch.incremental;

import static java.util.Objects.requireNonNull;

import io.sheetmill.Event;
import io.sheetmill.event.DiagnosticEvent;
import io.sheetmill.event.RemovedFile;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.sink.Shard;
import io.sheetmill.sink.staging.InputFiles;
import io.sheetmill.sink.staging.RunHistory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * its {@link OutputVersion}, so a run may die between any two steps.
 */
public final class OutputJournal implements RunHistory {
    private final Terms terms;
    private final ProjectPaths places;
    private final StateStore files;
    private final StateFile journal;
    private final Consumer<Event> events;
    private final Map<Long, Known> known = new ConcurrentHashMap<>();
    private final StateFile.Appender appender;
    private boolean closed;

    /**
     * What a run is to do with its history.
     *
     * @param build goes into every key
     * @param neighbours the other jobs of the job file, whose outputs are never pruned
     * @param claim is given a file and its real path, and refuses one that another job of this run has named
     */
    public record Terms(
            StateFolder folder,
            Shard shard,
            long build,
            boolean force,
            boolean prune,
            List<StateFolder> neighbours,
            BiConsumer<Path, Path> claim) {}

    private record Known(long key, OutputVersion stamp) {}

    /** Reads the state, and clears up after a run that was killed. */
    public OutputJournal(Terms terms, Consumer<Event> events) {
        this.terms = terms;
        this.places = new ProjectPaths(terms.folder().home());
        this.files = new StateStore(terms.folder(), terms.shard());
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
    public boolean isIntact(Path file) {
        Known entry = known.get(idOf(file));
        return entry != null && isIntact(file, entry);
    }

    @Override
    public boolean isUpToDate(Path file, long key) {
        Known entry = known.get(idOf(file));
        return entry != null && entry.key() == Fingerprint.mix(terms.build(), key) && isIntact(file, entry);
    }

    @Override
    public synchronized void expectTemporaries(Path folder, String prefix) {
        appender.addAtOnce(new StateEntry.Temporaries(places.nameOf(folder), prefix));
    }

    @Override
    public void claim(Path file, Path realPath) {
        terms.claim().accept(file, realPath);
    }

    @Override
    public synchronized void write(Path file, long key, Path draft) {
        try {
            Known entry = new Known(Fingerprint.mix(terms.build(), key), OutputVersion.of(draft));
            appender.addAtOnce(factOf(file, entry));
            known.put(idOf(file), entry);
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", file, failure);
        }
    }

    @Override
    public synchronized void keep(Path file) {
        appender.add(factOf(file, requireNonNull(known.get(idOf(file)))));
    }

    @Override
    public synchronized void leave(Path file) {
        appender.add(new StateEntry.Left(places.nameOf(file)));
    }

    @Override
    public synchronized void conclude(InputFiles inputs) {
        closed = true;
        appender.close();
        OutputPruner pruner =
                new OutputPruner(places, wanting(), this::report, file -> events.accept(new RemovedFile(file, true)));
        AtomicInteger stale = new AtomicInteger();
        files.fold(made -> {
            Path file = places.fileOf(made.file());
            // One that the job now reads has become the user's, and is forgotten.
            if (!Files.exists(file) || inputs.contains(file)) {
                return Optional.empty();
            } else if (terms.prune()) {
                pruner.remove(made);
                return Optional.empty();
            }
            stale.incrementAndGet();
            return Optional.of(new StateEntry.Made(made.file(), made.key(), made.stamp(), false));
        });
        if (stale.get() > 0) {
            String subject = stale.get() == 1 ? "1 file of an earlier run is" : stale + " files of earlier runs are";
            report(Problem.note(Origin.NOWHERE, subject + " no longer made", "--prune removes such files"));
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            appender.close();
            files.fold(Optional::of);
        }
    }

    private void load() {
        boolean sound =
                files.load(made -> known.put(ProjectPaths.idOf(made.file()), new Known(made.key(), made.stamp())));
        if (!sound) {
            report(Problem.warning(
                    Origin.of(terms.folder().state(terms.shard()).path()),
                    "this state is damaged or from a newer sheetmill, so everything is made again",
                    "files of rows that are already gone will not be pruned"));
        }
        if (!sound || terms.force()) {
            known.clear();
        }
    }

    private List<StateFile> wanting() {
        return Stream.concat(
                        Stream.of(journal), terms.neighbours().stream().flatMap(other -> other.factFiles().stream()))
                .toList();
    }

    /** Notes a new time of the file too, so that it need not be read again. */
    private boolean isIntact(Path file, Known entry) {
        Optional<OutputVersion> now = entry.stamp().confirmedBy(file);
        if (now.isPresent() && now.get().modified() != entry.stamp().modified()) {
            known.put(idOf(file), new Known(entry.key(), now.get()));
        }
        return now.isPresent();
    }

    private StateEntry factOf(Path file, Known entry) {
        return new StateEntry.Made(places.nameOf(file), entry.key(), entry.stamp(), true);
    }

    private long idOf(Path file) {
        return ProjectPaths.idOf(places.nameOf(file));
    }

    private void report(Problem problem) {
        events.accept(new DiagnosticEvent(problem));
    }
}
