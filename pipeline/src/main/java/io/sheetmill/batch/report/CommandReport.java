package io.sheetmill.batch.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers what some jobs do, and writes it as one file. For one thread. */
public final class CommandReport implements AutoCloseable {
    /** Rises only if a field were to go or change its meaning; new fields leave it as it is. */
    private static final int VERSION = 1;

    private final String release;
    private final Instant started = Instant.now();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<JobReport> jobs = new ArrayList<>();

    /** Starts a report of this {@code release} of sheetmill. */
    public CommandReport(String release) {
        this.release = release;
    }

    /** Adds a problem that came up outside any job. */
    public void add(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    /** Adds a job, and returns what takes its events, then any error that ended it, and last its result. */
    public Consumer<Event> addJob(@Nullable String name, @Nullable String shard) {
        JobReport job = new JobReport(name, shard);
        jobs.add(job);
        return job;
    }

    public void write(Result.Status status, OutputStream out) throws IOException {
        try (JsonGenerator json = ReportJson.indented(out)) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeStringField("sheetmillVersion", release);
            json.writeStringField("directory", Path.of("").toAbsolutePath().toString());
            json.writeStringField("status", ReportJson.nameOf(status));
            ReportJson.writeTimes(started, Duration.between(started, Instant.now()), json);
            json.writeArrayFieldStart("diagnostics");
            for (Diagnostic diagnostic : diagnostics) {
                json.writeStartObject();
                ReportJson.of(diagnostic).writeTo(json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeArrayFieldStart("jobs");
            for (JobReport job : jobs) {
                job.writeTo(json);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    @Override
    public void close() {
        jobs.forEach(JobReport::close);
    }
}
