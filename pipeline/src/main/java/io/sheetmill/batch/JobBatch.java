package io.sheetmill.batch;

import io.sheetmill.Job;
import io.sheetmill.batch.incremental.BuildFingerprint;
import io.sheetmill.batch.incremental.IncrementalMode;
import io.sheetmill.batch.incremental.JobClaims;
import io.sheetmill.batch.incremental.JobLock;
import io.sheetmill.batch.incremental.OutputJournal;
import io.sheetmill.batch.incremental.StateFolder;
import io.sheetmill.job.DefaultJob;
import io.sheetmill.job.Environment;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.UsageException;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.sink.Shard;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Some jobs of a job file, checked and locked, and so ready to be run one after another. */
public final class JobBatch implements AutoCloseable {
    private final JobFile file;
    private final Policy policy;
    private final long build;
    private final JobClaims claims = new JobClaims();
    private final Deque<JobLock> locks = new ArrayDeque<>();

    /**
     * How the jobs treat what earlier runs wrote.
     *
     * @param version of sheetmill, a change of which outdates everything
     */
    public record Policy(String version, boolean force, boolean prune) {}

    private JobBatch(JobFile file, Policy policy) {
        this.file = file;
        this.policy = policy;
        this.build = BuildFingerprint.fingerprint(policy.version());
    }

    /**
     * Checks and locks all of {@code jobs} at once, so that a batch is refused before it has written anything.
     *
     * @throws UsageException if a job is wrong whatever its data
     * @throws ProblemException if another run has one of them
     */
    public static JobBatch open(JobFile file, List<NamedJob> jobs, Policy policy) {
        jobs.forEach(JobBatch::check);

        JobBatch batch = new JobBatch(file, policy);
        try {
            for (NamedJob job : jobs) {
                batch.locks.push(JobLock.take(batch.folderOf(job), shardOf(job), job.name()));
            }
            return batch;
        } catch (RuntimeException refused) {
            batch.close();
            throw refused;
        }
    }

    /** Returns one of the jobs that the batch was opened with, to be run while it is open. */
    public Job incremental(NamedJob job, Environment environment) {
        List<StateFolder> neighbours = file.jobs().stream()
                .filter(other -> !other.name().equals(job.name()))
                .map(this::folderOf)
                .toList();
        OutputJournal.Terms terms = new OutputJournal.Terms(
                folderOf(job), shardOf(job), build, policy.force(), policy.prune(), neighbours, claims.of(job.name()));
        long source = new Fingerprint("source")
                .add(file.fingerprint())
                .add(file.path().toString())
                .add(file.path().toAbsolutePath().toString())
                .value();
        return IncrementalMode.job(job.settings(), source, terms, environment);
    }

    @Override
    public void close() {
        while (!locks.isEmpty()) {
            locks.pop().close();
        }
    }

    private static void check(NamedJob job) {
        Settings settings = job.settings();
        job.checkHasData();
        if (settings.all(Options.OUTPUTS).isEmpty()) {
            throw job.lacks("output", "[\"out/deck.pdf\"]");
        }
        try {
            DefaultJob.validate(settings);
        } catch (UsageException wrong) {
            throw new UsageException(wrong.problem().orAt(job.origin()));
        }
    }

    private StateFolder folderOf(NamedJob job) {
        return StateFolder.of(file.path(), job.name());
    }

    private static Shard shardOf(NamedJob job) {
        return job.settings().given(Options.SHARD).orElse(Shard.WHOLE);
    }
}
