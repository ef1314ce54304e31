package io.sheetmill.cli.console;

import io.sheetmill.Diagnostic;
import io.sheetmill.Result;
import io.sheetmill.event.EventCounts;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Sums up each job of {@code check}. Jobs mostly share their table, so a problem is printed only for the first. */
public final class CheckSummary implements JobSummary {
    /** Bounds memory: further problems are printed again. */
    private static final int MOST_REMEMBERED = 100_000;

    private final Set<Diagnostic> ofEarlierJobs = new HashSet<>();
    private final Set<Diagnostic> ofThisJob = new HashSet<>();

    @Override
    public boolean isWorthPrinting(Diagnostic problem) {
        if (ofEarlierJobs.size() + ofThisJob.size() < MOST_REMEMBERED) {
            ofThisJob.add(problem);
        }
        return !ofEarlierJobs.contains(problem);
    }

    @Override
    public String lastLine(@Nullable String name, Result result, EventCounts counts, boolean stopped) {
        ofEarlierJobs.addAll(ofThisJob);
        ofThisJob.clear();
        String job = Optional.ofNullable(name)
                .or(result::format)
                .map(known -> known + ": ")
                .orElse("");
        if (result.status() == Result.Status.CANCELLED) {
            return job + "interrupted";
        }
        long errors = counts.of(Diagnostic.Severity.ERROR) + (stopped ? 1 : 0);
        long warnings = counts.of(Diagnostic.Severity.WARNING);
        StringJoiner found = new StringJoiner(", ").setEmptyValue("no problems");
        if (errors > 0) {
            found.add(ConsoleText.count(errors, "error"));
        }
        if (warnings > 0) {
            found.add(ConsoleText.count(warnings, "warning"));
        }
        return job + (stopped ? "not checked to the end" : RunSummary.made(result.items(), result.sheets())) + "; "
                + found;
    }
}
