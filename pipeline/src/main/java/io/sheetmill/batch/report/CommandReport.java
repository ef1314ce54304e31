package io.sheetmill.batch.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.Result;
import io.sheetmill.sink.staging.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The JSON file that {@code --report} names. It gathers what a command's jobs do. For one thread. */
public final class CommandReport {
    /** Rises only if a field were to go or change its meaning; new fields leave it as it is. */
    private static final int VERSION = 1;

    private final Path file;
    private final String release;
    private final Instant started = Instant.now();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<JobReport> jobs = new ArrayList<>();

    /** Starts a report of this {@code release} of sheetmill, which is to go to {@code file}. */
    public CommandReport(Path file, String release) {
        this.file = file;
        this.release = release;
    }

    public Path file() {
        return file;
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

    /** Writes the file, and frees the temporary files of its jobs. */
    public void write(Result.Status status) {
        try {
            AtomicFile.write(file, out -> write(status, out));
        } finally {
            jobs.forEach(JobReport::close);
        }
    }

    private void write(Result.Status status, OutputStream out) throws IOException {
        try (JsonGenerator json = ReportJsonValues.indented(out)) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeStringField("sheetmillVersion", release);
            json.writeStringField("directory", Path.of("").toAbsolutePath().toString());
            json.writeStringField("status", ReportJsonValues.nameOf(status));
            ReportJsonValues.writeTimes(started, Duration.between(started, Instant.now()), json);
            json.writeArrayFieldStart("diagnostics");
            for (Diagnostic diagnostic : diagnostics) {
                json.writeStartObject();
                ReportJsonValues.of(diagnostic).writeTo(json);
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
}
