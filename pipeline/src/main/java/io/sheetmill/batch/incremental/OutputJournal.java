package io.sheetmill.batch.incremental;

import static java.util.Objects.requireNonNull;

import io.sheetmill.Event;
import io.sheetmill.event.DiagnosticEvent;
import io.sheetmill.event.RemovedFile;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Fingerprint;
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
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Records on disk which files a job has written, and of what. The caller holds its {@link JobLock}.
 *
 * <p>A run adds a line to its journal just before each rename, and folds the journal into the state when it ends. If it
 * is killed instead, the next run does the folding. No line is trusted on its own: a file counts only while it matches
 * its {@link OutputVersion}, so a run may die between any two steps.
 */
public final class OutputJournal implements RunHistory {
    private final Config config;
    private final ProjectPaths paths;
    private final StateStore store;
    private final Consumer<Event> events;
    private final Map<Long, Known> known = new ConcurrentHashMap<>();
    private final StateFile.Appender appender;
    private boolean closed;

    /**
     * Where a run keeps its journal, and how it treats what earlier runs wrote.
     *
     * @param build goes into every key
     * @param neighbours the other jobs of the job file, whose outputs are never pruned
     */
    public record Config(StateFolder folder, long build, boolean force, boolean prune, List<StateFolder> neighbours) {}

    private record Known(long key, OutputVersion version) {}

    /** Reads the state, and clears up after a run that was killed. */
    public OutputJournal(Config config, Consumer<Event> events) {
        this.config = config;
        this.paths = config.folder().paths();
        this.store = new StateStore(config.folder());
        this.events = events;
        load();
        this.appender = store.journal().create();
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
        return entry != null && entry.key() == Fingerprint.mix(config.build(), key) && isIntact(file, entry);
    }

    @Override
    public synchronized void expectTemporaries(Path folder, String prefix) {
        appender.addAtOnce(new StateEntry.Temporaries(paths.nameOf(folder), prefix));
    }

    @Override
    public synchronized void write(Path file, long key, Path draft) {
        try {
            Known entry = new Known(Fingerprint.mix(config.build(), key), OutputVersion.of(draft));
            appender.addAtOnce(entryOf(file, entry));
            known.put(idOf(file), entry);
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", file, failure);
        }
    }

    @Override
    public synchronized void keep(Path file) {
        appender.add(entryOf(file, requireNonNull(known.get(idOf(file)))));
    }

    @Override
    public synchronized void leave(Path file) {
        appender.add(new StateEntry.Left(paths.nameOf(file)));
    }

    @Override
    public synchronized void conclude(InputFiles inputs) {
        closed = true;
        appender.close();
        OutputPruner pruner = new OutputPruner(
                paths, stillWanted(), this::report, file -> events.accept(new RemovedFile(file, true)));
        AtomicInteger stale = new AtomicInteger();
        store.fold(made -> {
            Path file = paths.fileOf(made.file());
            // One that the job now reads has become the user's, and is forgotten.
            if (!Files.exists(file) || inputs.contains(file)) {
                return Optional.empty();
            } else if (config.prune()) {
                pruner.remove(made);
                return Optional.empty();
            }
            stale.incrementAndGet();
            return Optional.of(new StateEntry.Made(made.file(), made.key(), made.version(), false));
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
            store.fold(Optional::of);
        }
    }

    private void load() {
        boolean sound =
                store.load(made -> known.put(ProjectPaths.idOf(made.file()), new Known(made.key(), made.version())));
        if (!sound) {
            report(Problem.warning(
                    Origin.of(store.state().path()),
                    "this state is damaged or from a newer sheetmill, so everything is made again",
                    "files of rows that are already gone will not be pruned"));
        }
        if (!sound || config.force()) {
            known.clear();
        }
    }

    private List<StateFile> stillWanted() {
        return Stream.concat(
                        Stream.of(store.journal()),
                        config.neighbours().stream().flatMap(other -> other.stateFiles().stream()))
                .toList();
    }

    /** Notes a new time of the file too, so that it need not be read again. */
    private boolean isIntact(Path file, Known entry) {
        Optional<OutputVersion> now = entry.version().confirmedBy(file);
        if (now.isPresent() && now.get().modified() != entry.version().modified()) {
            known.put(idOf(file), new Known(entry.key(), now.get()));
        }
        return now.isPresent();
    }

    private StateEntry entryOf(Path file, Known entry) {
        return new StateEntry.Made(paths.nameOf(file), entry.key(), entry.version(), true);
    }

    private long idOf(Path file) {
        return ProjectPaths.idOf(paths.nameOf(file));
    }

    private void report(Problem problem) {
        events.accept(new DiagnosticEvent(problem));
    }
}
