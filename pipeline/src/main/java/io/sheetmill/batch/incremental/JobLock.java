package io.sheetmill.batch.incremental;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.Shard;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

/**
 * Keeps a second run away from a job. The system drops the lock when its process ends, however that comes about.
 *
 * <p>A shard locks its own share of the lock file's bytes, so it excludes just the runs that would make its items.
 */
public final class JobLock implements AutoCloseable {
    private static final long RANGE = 1L << 40;
    private static final String HOLDER = "holder-";

    private final FileChannel channel;
    private final Path holder;

    private JobLock(FileChannel channel, Path holder) {
        this.channel = channel;
        this.holder = holder;
    }

    /** Takes the lock, or throws a {@link ProblemException} that names the run which has it. */
    public static JobLock take(StateFolder state, String job) {
        Shard shard = state.shard();
        Path file = state.folder().resolve("lock");
        try {
            state.create();
            JobLock lock = new JobLock(
                    FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE),
                    state.folder().resolve(HOLDER + shard.number() + "-" + shard.count()));
            try {
                lock.hold(state, shard, job);
                return lock;
            } catch (IOException | RuntimeException refused) {
                lock.channel.close();
                throw refused;
            }
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.NOWHERE, "lock", file, failure);
        }
    }

    @Override
    public void close() {
        try (channel) {
            Files.deleteIfExists(holder);
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.NOWHERE, "remove", holder, failure);
        }
    }

    private void hold(StateFolder state, Shard shard, String job) throws IOException {
        if (!tryLock(shard)) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    "job " + Problem.quote(job) + " is already being run by " + describe(rivals(state, shard)),
                    "wait for that run, or end it; its lock goes with it");
        }
        for (Path dead : rivals(state, shard)) {
            Files.deleteIfExists(dead);
        }
        Files.writeString(
                holder,
                "process " + ProcessHandle.current().pid() + " on " + hostName() + ", since "
                        + Instant.now().truncatedTo(ChronoUnit.SECONDS)
                        + (shard.isWhole() ? "" : ", as shard " + shard));
    }

    private boolean tryLock(Shard shard) throws IOException {
        try {
            return channel.tryLock(start(shard), end(shard) - start(shard), false) != null;
        } catch (OverlappingFileLockException inThisProcess) {
            return false;
        }
    }

    /** Returns the notes of the runs, dead or alive, whose share overlaps that of {@code shard}. */
    private static List<Path> rivals(StateFolder state, Shard shard) {
        return state.filesStarting(HOLDER).stream()
                .filter(note -> Shard.parse(
                                note.toFile().getName().replace(HOLDER, "").replace('-', '/'))
                        .filter(other -> start(other) < end(shard) && start(shard) < end(other))
                        .isPresent())
                .toList();
    }

    private static String describe(List<Path> holders) throws IOException {
        try {
            String note = holders.isEmpty() ? "" : Files.readString(holders.get(0));
            return note.isEmpty() ? "a process that has only just started" : note;
        } catch (NoSuchFileException gone) {
            return "a process that is just ending";
        }
    }

    private static long start(Shard shard) {
        return (shard.number() - 1) * RANGE / shard.count();
    }

    private static long end(Shard shard) {
        return shard.number() * RANGE / shard.count();
    }

    /** Java's own way to learn the name may ask a name server. */
    private static String hostName() throws IOException {
        Path linux = Path.of("/proc/sys/kernel/hostname");
        if (Files.isReadable(linux)) {
            return String.join("", Files.readAllLines(linux));
        }
        Map<String, String> variables = System.getenv();
        return variables.getOrDefault("COMPUTERNAME", variables.getOrDefault("HOSTNAME", "an unnamed machine"));
    }
}
