package io.sheetmill.cli;

import io.sheetmill.flow.Tally;
import io.sheetmill.job.Result;
import java.time.Duration;

/** Words the last line about a job. */
final class Summary {
    private Summary() {}

    /** Returns the line, or nothing if the job's error says all that there is to say. */
    static String of(Result result, long warnings) {
        String written = Messages.count(result.files(), "file") + " written";
        return switch (result.status()) {
            case DONE, INCOMPLETE -> done(result, warnings);
            case CANCELLED -> "interrupted: " + written;
            case FAILED, MISUSED -> result.files() == 0 ? "" : "stopped: " + written + " before the error";
        };
    }

    static String made(Tally tally) {
        String items = Messages.count(tally.items(), "item");
        return tally.sheets() == 0 ? items : items + ", " + Messages.count(tally.sheets(), "sheet");
    }

    private static String done(Result result, long warnings) {
        int skipped = result.tally().skipped();
        return result.format() + ": " + made(result.tally()) + ", " + Messages.count(result.files(), "file")
                + " in " + time(result.time())
                + (skipped == 0 ? "" : "; " + Messages.count(skipped, "item") + " skipped")
                + (warnings == 0 ? "" : "; " + Messages.count(warnings, "warning"));
    }

    private static String time(Duration time) {
        long tenths = Math.max(1, Math.round(time.toMillis() / 100.0));
        return time.toMinutes() > 0
                ? time.toMinutes() + " min " + time.toSecondsPart() + " s"
                : tenths / 10 + "." + tenths % 10 + " s";
    }
}
