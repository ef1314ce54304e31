package io.sheetmill.job;

import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.catalogue.CatalogueEntry;
import io.sheetmill.flow.RunCounts;
import io.sheetmill.format.Formats;
import io.sheetmill.format.records.RecordsFormat;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Severity;
import io.sheetmill.problem.UsageException;
import io.sheetmill.sink.html.CatalogueSink;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a job that makes a catalogue, in place of items that are drawn. */
final class CatalogueRun {
    private final RecordsFormat records;
    private final Problems problems;
    private final boolean skips;
    private final boolean strict;

    /** Reads the template. */
    CatalogueRun(JobInputs inputs, Settings settings, JobMode recipe, Problems problems) {
        if (settings.given(Options.ONLY).isPresent()) {
            throw new UsageException("--only does not apply to a catalogue", "leave it out");
        } else if (!settings.all(Options.BYTES).isEmpty()) {
            throw new UsageException("a catalogue has no items to give the bytes of", "write it to a web page");
        }
        if (recipe.forgives()
                && Stream.of(Options.TEMPLATE, Options.FORMAT, Options.OUTPUTS)
                        .allMatch(option -> settings.given(option).isEmpty())) {
            problems.report(Problem.note(
                    inputs.origin(),
                    "with no template, this table is taken for a catalogue",
                    "if it fills in a drawing, name that with -t"));
        }
        this.records = inputs.records(recipe.disclosure(settings));
        this.problems = problems;
        this.skips = recipe.forgives() || settings.get(Options.ON_ERROR) == Options.OnError.SKIP;
        this.strict = settings.get(Options.STRICT);
    }

    /** Tells whether a job asks for a catalogue, by name or by its files. */
    static boolean isWanted(JobInputs inputs, Settings settings) {
        List<String> outputs = settings.all(Options.OUTPUTS);
        return settings.given(Options.FORMAT)
                .map(RecordsFormat.NAME::equals)
                .orElseGet(() -> settings.all(Options.BYTES).isEmpty()
                        && outputs.stream().allMatch(CatalogueSink::suits)
                        && Formats.isLeftToRecords(inputs.table(), inputs.options()));
    }

    Catalogue catalogue() {
        return records.catalogue();
    }

    /** Gives every row to the sinks, and the tally after each to {@code progress}. */
    void feed(List<CatalogueSink> sinks, Consumer<RunCounts> progress) {
        int made = 0;
        int skipped = 0;
        int number = 1;
        try (Rows rows = records.rows()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                number++;
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                } else if (row.isBlank()) {
                    continue;
                }
                CatalogueEntry entry = entryOf(row, number);
                if (entry == null) {
                    skipped++;
                } else {
                    made++;
                    sinks.forEach(sink -> sink.add(entry));
                }
                progress.accept(new RunCounts(made, 0, skipped, row.origin().line()));
            }
        }
    }

    /** Returns null for a row that is skipped. */
    private @Nullable CatalogueEntry entryOf(Row row, int number) {
        List<Problem> found = new ArrayList<>();
        CatalogueEntry entry;
        try {
            entry = records.entryOf(row, number, found::add);
        } catch (ProblemException bad) {
            if (!skips) {
                throw bad;
            }
            problems.report(bad.problem());
            return null;
        }
        found.forEach(this::report);
        return entry;
    }

    private void report(Problem problem) {
        if (strict && problem.severity() == Severity.WARNING) {
            throw new ProblemException(problem.as(Severity.ERROR), null);
        }
        problems.report(problem);
    }
}
