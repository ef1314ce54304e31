package io.sheetmill.batch.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sheetmill.files.ScratchFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/** A JSON array that waits in a temporary file, since a job may have millions of elements. For one thread. */
final class SpooledArray implements AutoCloseable {
    private final ScratchFile file;
    private final JsonGenerator lines;

    SpooledArray() {
        try {
            file = new ScratchFile();
            lines = ReportJsonValues.compact(file.output()).setRootValueSeparator(null);
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
    }

    void add(ReportJsonValues.Part fields) {
        try {
            lines.writeStartObject();
            fields.writeTo(lines);
            lines.writeEndObject();
            lines.writeRaw('\n');
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
    }

    void writeAs(String field, JsonGenerator json) throws IOException {
        lines.flush();
        json.writeArrayFieldStart(field);
        BufferedReader objects = new BufferedReader(new InputStreamReader(file.input(), StandardCharsets.UTF_8));
        for (String object = objects.readLine(); object != null; object = objects.readLine()) {
            json.writeRawValue(object);
        }
        json.writeEndArray();
    }

    @Override
    public void close() {
        file.close();
    }
}
