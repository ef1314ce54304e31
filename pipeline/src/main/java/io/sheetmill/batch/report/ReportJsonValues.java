package io.sheetmill.batch.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.sheetmill.Diagnostic;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.OptionalInt;

/** Writes the values that a report and its jobs share. Every field is always there, and null if it is not known. */
final class ReportJsonValues {
    private static final JsonFactory FACTORY = new JsonFactory();

    private ReportJsonValues() {}

    /** Writes some JSON. */
    @FunctionalInterface
    interface Part {
        void writeTo(JsonGenerator json) throws IOException;
    }

    static JsonGenerator compact(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    }

    static JsonGenerator indented(OutputStream out) throws IOException {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        return compact(out)
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(lines)
                        .withArrayIndenter(lines));
    }

    static Part of(Diagnostic diagnostic) {
        return json -> {
            json.writeStringField("severity", nameOf(diagnostic.severity()));
            json.writeStringField("message", diagnostic.message());
            json.writeStringField("hint", diagnostic.hint().orElse(null));
            json.writeStringField("file", diagnostic.file().orElse(null));
            json.writeStringField("worksheet", diagnostic.worksheet().orElse(null));
            write("line", diagnostic.line(), json);
            write("column", diagnostic.column(), json);
        };
    }

    static void writeTimes(Instant started, Duration duration, JsonGenerator json) throws IOException {
        json.writeStringField("started", started.truncatedTo(ChronoUnit.SECONDS).toString());
        json.writeNumberField("seconds", BigDecimal.valueOf(duration.toMillis(), 3));
    }

    static String nameOf(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static void write(String field, OptionalInt number, JsonGenerator json) throws IOException {
        if (number.isPresent()) {
            json.writeNumberField(field, number.getAsInt());
        } else {
            json.writeNullField(field);
        }
    }
}
