package io.sheetmill.preview;

import io.sheetmill.Result;
import io.sheetmill.files.ScratchFile;
import io.sheetmill.format.records.RecordsFormat;
import io.sheetmill.job.BoundJob;
import io.sheetmill.job.Environment;
import io.sheetmill.job.JobRun;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * A job as it was when its files were last read without an error.
 *
 * @param readAt tells it from other editions
 * @param catalogue its page, if the job makes one; its spread is then empty
 */
record LoadedJob(
        long readAt,
        Settings settings,
        String title,
        String format,
        PlacedDeck spread,
        TileSearch search,
        @Nullable ScratchFile catalogue) {

    /** Reads a job, and throws whatever is wrong with it as a whole. */
    static LoadedJob of(Settings given, Environment environment) {
        // A preview shows all of a job, and as much of that as it can.
        Settings lenient = given.without(Options.SHARD).without(Options.STRICT);
        return BoundJob.of(lenient, environment, problem -> {})
                .map(job -> of(given, job.title(), job.deck().format(), PlacedDeck.of(job), null))
                .orElseGet(() ->
                        of(given, "Catalogue", RecordsFormat.NAME, PlacedDeck.EMPTY, catalogue(lenient, environment)));
    }

    /** Runs the job from its files as they are now, as {@code render} would, and returns the PDF of all its sheets. */
    ScratchFile pdf(Environment environment) {
        return document(settings.without(Options.SHARD).without(Options.OUTPUTS), environment);
    }

    private static LoadedJob of(
            Settings settings, String title, String format, PlacedDeck spread, @Nullable ScratchFile catalogue) {
        return new LoadedJob(
                System.currentTimeMillis(),
                settings,
                title,
                format,
                spread,
                new TileSearch(spread.pieces()),
                catalogue);
    }

    private static ScratchFile catalogue(Settings settings, Environment environment) {
        return document(
                settings.with(Options.FORMAT, RecordsFormat.NAME).with(Options.ON_ERROR, Options.OnError.SKIP),
                environment);
    }

    private static ScratchFile document(Settings settings, Environment environment) {
        try {
            ScratchFile file = new ScratchFile();
            try (OutputStream out = file.output()) {
                if (new JobRun(settings, environment, new DownloadMode(out))
                                .run(event -> {})
                                .status()
                        == Result.Status.CANCELLED) {
                    throw new CancellationException();
                }
            } catch (RuntimeException failure) {
                file.close();
                throw failure;
            }
            return file;
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
    }
}
