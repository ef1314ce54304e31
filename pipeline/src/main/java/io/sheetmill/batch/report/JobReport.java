package io.sheetmill.batch.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.Result;
import io.sheetmill.WrittenFile;
import io.sheetmill.event.EventCounts;
import io.sheetmill.event.KeptFile;
import io.sheetmill.event.RemovedFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One job's part of a report. It takes the job's events, then any error that ended it, and last its result. */
final class JobReport implements Consumer<Event>, AutoCloseable {
    private final @Nullable String name;
    private final @Nullable String shard;
    private final Instant started = Instant.now();
    private final EventCounts counts = new EventCounts();
    private final SpooledArray outputs = new SpooledArray();
    private final SpooledArray diagnostics = new SpooledArray();
    private @Nullable Result result;

    JobReport(@Nullable String name, @Nullable String shard) {
        this.name = name;
        this.shard = shard;
    }

    @Override
    public void accept(Event event) {
        counts.accept(event);
        if (event instanceof Diagnostic diagnostic) {
            diagnostics.add(ReportJsonValues.of(diagnostic));
        } else if (event instanceof WrittenFile written) {
            addOutput(written.path(), "written");
        } else if (event instanceof KeptFile kept) {
            addOutput(kept.path(), "kept");
        } else if (event instanceof RemovedFile removed) {
            addOutput(removed.path(), "removed");
        } else if (event instanceof Result last) {
            result = last;
        }
    }

    /** Writes nothing for a job that never gave a result, such as one that was stuck when the process ended. */
    void writeTo(JsonGenerator json) throws IOException {
        if (result == null) {
            return;
        }
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeStringField("shard", shard);
        json.writeStringField("status", ReportJsonValues.nameOf(result.status()));
        json.writeStringField("format", result.format().orElse(null));
        ReportJsonValues.writeTimes(started, result.duration(), json);
        writeCounts(result, json);
        diagnostics.writeAs("diagnostics", json);
        outputs.writeAs("outputs", json);
        json.writeEndObject();
    }

    @Override
    public void close() {
        try (outputs) {
            diagnostics.close();
        }
    }

    private void writeCounts(Result ended, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("counts");
        json.writeNumberField("items", ended.items());
        json.writeNumberField("skippedItems", ended.skippedItems());
        json.writeNumberField("sheets", ended.sheets());
        json.writeNumberField("writtenFiles", ended.writtenFiles());
        json.writeNumberField("keptFiles", counts.keptFiles());
        json.writeNumberField("removedFiles", counts.removedFiles());
        json.writeNumberField("errors", counts.of(Diagnostic.Severity.ERROR));
        json.writeNumberField("warnings", counts.of(Diagnostic.Severity.WARNING));
        json.writeEndObject();
    }

    private void addOutput(Path file, String action) {
        outputs.add(json -> {
            json.writeStringField("path", file.toString());
            json.writeStringField("action", action);
        });
    }
}
