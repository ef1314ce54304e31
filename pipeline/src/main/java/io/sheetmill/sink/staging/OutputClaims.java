package io.sheetmill.sink.staging;

import io.sheetmill.Event;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.Shard;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** What the sinks of one run share: the names that they have taken, the history of the job, and the run's listener. */
public final class OutputClaims {
    private final RunHistory history;
    private final Shard shard;
    private final InputFiles inputs;
    private final Consumer<Event> events;

    /** Random, since runs on several machines may share a folder. */
    private final String prefix =
            AbandonedFiles.PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-";

    private final AtomicLong temporaries = new AtomicLong();
    private final AtomicInteger members = new AtomicInteger();
    private final Map<Path, Boolean> folders = new ConcurrentHashMap<>();
    private final NameSet taken = new NameSet();

    /** Makes the depot of a run that writes everything, and tells nobody. */
    public OutputClaims() {
        this(RunHistory.NONE, Shard.WHOLE, new InputFiles(), event -> {});
    }

    public OutputClaims(RunHistory history, Shard shard, InputFiles inputs, Consumer<Event> events) {
        this.inputs = inputs;
        this.history = history;
        this.shard = shard;
        this.events = events;
    }

    RunHistory history() {
        return history;
    }

    public Shard shard() {
        return shard;
    }

    /** Returns the number by which one more sink claims its files. */
    int join() {
        return members.incrementAndGet();
    }

    /** Returns a new name for a temporary file beside {@code neighbour}. Safe for many threads. */
    Path temporaryBeside(Path neighbour) {
        folders.computeIfAbsent(neighbour.resolveSibling(""), folder -> {
            history.expectTemporaries(folder, prefix);
            AbandonedFiles.removeOld(folder);
            return true;
        });
        return neighbour.resolveSibling(prefix + temporaries.incrementAndGet() + AbandonedFiles.SUFFIX);
    }

    /** Refuses a file that another sink of the run has named. */
    void claim(Path file, int member) {
        if (members.get() > 1
                && taken.claim(file.toAbsolutePath().normalize().toString(), member)
                                .orElse(member)
                        != member) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    "two outputs would both write " + Problem.quote(file),
                    "give them different names or folders");
        }
    }

    /** Refuses to replace a file that the run has read. */
    void checkIsNoInput(Path file) {
        if (inputs.contains(file)) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    "an output would replace " + Problem.quote(file) + ", which the job reads",
                    "write to another name or folder, such as out/");
        }
    }

    void tell(Event event) {
        events.accept(event);
    }
}
