package io.sheetmill.job;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.table.PublishedTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import reactor.core.publisher.Flux;

/** Reads the rows that a program gives into a table. */
final class ProgramRows {
    private static final String NAME = "rows";

    private ProgramRows() {}

    /** Waits for the last row. */
    static PublishedTable read(Flux<? extends List<String>> rows, Path folder) {
        PublishedTable table = new PublishedTable(NAME, folder);
        // Rows are fetched ahead, and their source may well fill one list again and again.
        try (Stream<List<String>> stream = rows.<List<String>>map(ArrayList::new)
                .onErrorMap(ProgramRows::unreadable)
                .toStream()) {
            stream.forEachOrdered(cells -> {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                table.add(cells);
            });
            return table;
        } catch (RuntimeException | Error failure) {
            table.close();
            throw failure;
        }
    }

    private static ProblemException unreadable(Throwable cause) {
        return new ProblemException(
                Problem.error(new Origin(NAME, 0, 0), "the source of the rows failed: " + cause, ""), cause);
    }
}
