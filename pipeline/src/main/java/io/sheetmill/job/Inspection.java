package io.sheetmill.job;

import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.Result;
import io.sheetmill.event.EventCounts;
import io.sheetmill.event.ResultEvent;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import java.util.function.Consumer;

/**
 * A run that lays everything out, writes nothing, and goes on past every error that it can. Its result has {@linkplain
 * Result.Status#FAILED failed} if it found any, or in a strict job any warning.
 */
public final class Inspection implements Execution {
    private final JobRun run;
    private final boolean strict;

    public Inspection(Settings settings, Environment environment) {
        this.strict = settings.get(Options.STRICT);
        this.run = new JobRun(
                settings.without(Options.STRICT).without(Options.ON_ERROR).without(Options.SHARD),
                environment,
                new CheckMode());
    }

    @Override
    public Result run(Consumer<? super Event> listener) {
        EventCounts counts = new EventCounts();
        Result result = run.run(counts.andThen(listener));
        boolean failed =
                counts.of(Diagnostic.Severity.ERROR) > 0 || (strict && counts.of(Diagnostic.Severity.WARNING) > 0);
        return !failed || result.status() == Result.Status.CANCELLED
                ? result
                : new ResultEvent(
                        Result.Status.FAILED,
                        result.format(),
                        result.items(),
                        result.skippedItems(),
                        result.sheets(),
                        0,
                        result.diagnostics(),
                        result.duration());
    }

    @Override
    public void cancel() {
        run.cancel();
    }
}
