package io.sheetmill.event;

import io.sheetmill.Diagnostic;
import io.sheetmill.Result;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** How a run ended. */
public record ResultEvent(
        Status status,
        Optional<String> format,
        long items,
        long skippedItems,
        long sheets,
        long writtenFiles,
        List<Diagnostic> diagnostics,
        Duration duration)
        implements Result {
    public ResultEvent {
        diagnostics = List.copyOf(diagnostics);
    }
}
