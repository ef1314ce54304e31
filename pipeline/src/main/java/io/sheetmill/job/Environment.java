package io.sheetmill.job;

import io.sheetmill.format.FormatOptions;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.sink.Backends;
import io.sheetmill.table.Table;
import java.time.Instant;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a job takes from outside its settings.
 *
 * @param variables gives the value of an environment variable, or null
 * @param backends the renderers, whose caches stay warm from one job to the next
 */
public record Environment(Function<String, @Nullable String> variables, Binder binder, Backends backends) {
    /** The last second of the year 9999: a PDF has four digits for the year. */
    private static final long LATEST = 253_402_300_799L;

    /** Makes a deck of a table. */
    @FunctionalInterface
    public interface Binder {
        Deck bind(Table table, FormatOptions options, Problems problems);
    }

    /** Returns the date for outputs to record: that of SOURCE_DATE_EPOCH, as reproducible builds set it, or now. */
    Instant date() {
        String epoch = variables.apply("SOURCE_DATE_EPOCH");
        if (epoch == null || epoch.isEmpty()) {
            return Instant.now();
        }
        if (!epoch.matches("[0-9]{1,12}") || Long.parseLong(epoch) > LATEST) {
            throw new UsageException(
                    "SOURCE_DATE_EPOCH cannot be " + Problem.quote(epoch),
                    "set it to a number of seconds since 1970, or unset it");
        }
        return Instant.ofEpochSecond(Long.parseLong(epoch));
    }
}
