package io.sheetmill.cli.console;

import io.sheetmill.Diagnostic;
import io.sheetmill.Result;
import io.sheetmill.event.EventCounts;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Sums up a job that writes files: how many items, sheets and files it made, and in what time. */
public final class RunSummary implements JobSummary {

    @Override
    public String lastLine(@Nullable String name, Result result, EventCounts counts, boolean stopped) {
        String job = name == null ? "" : name + ": ";
        String written = ConsoleText.count(result.writtenFiles(), "file") + " written";
        return switch (result.status()) {
            case DONE, INCOMPLETE -> done(name, result, counts);
            case CANCELLED -> job + "interrupted: " + written;
            case FAILED, MISCONFIGURED ->
                result.writtenFiles() > 0
                        ? job + "stopped: " + written + " before the error"
                        : name == null ? "" : job + "failed";
        };
    }

    static String made(long items, long sheets) {
        return ConsoleText.count(items, "item") + (sheets == 0 ? "" : ", " + ConsoleText.count(sheets, "sheet"));
    }

    private static String done(@Nullable String name, Result result, EventCounts counts) {
        String format = result.format().orElseThrow();
        long warnings = counts.of(Diagnostic.Severity.WARNING);
        return (name == null ? format : name + " (" + format + ")") + ": "
                + made(result.items(), result.sheets()) + ", " + ConsoleText.count(result.writtenFiles(), "file")
                + (name == null ? "" : " written") + " in " + time(result.duration())
                + clause(counts.keptFiles(), "file", " up to date")
                + clause(counts.prunedFiles(), "file", " pruned")
                + clause(result.skippedItems(), "item", " skipped")
                + clause(warnings, "warning", "");
    }

    private static String clause(long count, String noun, String rest) {
        return count == 0 ? "" : "; " + ConsoleText.count(count, noun) + rest;
    }

    private static String time(Duration time) {
        long tenths = Math.max(1, Math.round(time.toMillis() / 100.0));
        return time.toMinutes() > 0
                ? time.toMinutes() + " min " + time.toSecondsPart() + " s"
                : tenths / 10 + "." + tenths % 10 + " s";
    }
}
