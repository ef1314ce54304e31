package io.sheetmill.table.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.sheetmill.files.ScratchFile;
import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.table.TableBytes;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One pass over the objects of a JSON array, or of JSON Lines. */
final class JsonObjects {
    /** An object's values as text, by key, in the order of the file. */
    record Entry(Origin origin, Map<String, String> cells) {}

    private static final String SHAPE = "write an array of objects, or one object on each line";
    private static final String TOO_LONG = "put a picture in a file of its own";
    private static final int LONGEST = (int) Limit.CELL_SIZE.most();
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(LONGEST)
                    .maxNumberLength(LONGEST)
                    .maxNameLength(LONGEST)
                    .build())
            .build();

    private final TableBytes source;
    private final JsonParser parser;
    private boolean inArray;

    JsonObjects(Reader text, TableBytes source) throws IOException {
        this.source = source;
        this.parser = JSON.createParser(text);
    }

    @Nullable
    Entry next() {
        try {
            JsonToken token = parser.nextToken();
            while (token == (inArray ? JsonToken.END_ARRAY : JsonToken.START_ARRAY)) {
                inArray = !inArray;
                token = parser.nextToken();
            }
            if (token != null && token != JsonToken.START_OBJECT) {
                throw new ProblemException(here(), "a row has to be a JSON object", SHAPE);
            }
            return token == null ? null : object();
        } catch (StreamConstraintsException tooLong) {
            throw Limit.CELL_SIZE.exceeded(here(), TOO_LONG);
        } catch (JsonProcessingException broken) {
            throw invalid(broken);
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
    }

    private Entry object() throws IOException {
        Origin origin = here();
        Map<String, String> cells = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (cells.put(key, cellOf(parser.nextToken())) != null) {
                throw new ProblemException(
                        here(), "the key " + Problem.quote(key) + " comes twice in one object", "remove one of them");
            }
            Limit.COLUMNS.check(cells.size(), origin, SHAPE);
        }
        return new Entry(origin, cells);
    }

    private String cellOf(JsonToken token) throws IOException {
        if (token.isStructStart()) {
            return nested();
        }
        String text = token == JsonToken.VALUE_NULL ? "" : parser.getText();
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Keeps a list or an object as JSON text: exports are full of them, in columns that no template uses. */
    private String nested() throws IOException {
        Origin start = here();
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = JSON.createGenerator(text)) {
            int depth = 0;
            do {
                JsonToken token = depth == 0 ? parser.currentToken() : parser.nextToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (token.isNumeric()) {
                    copy.writeNumber(parser.getText());
                } else {
                    copy.copyCurrentEvent(parser);
                }
                Limit.NESTING.check(depth, start, SHAPE);
                Limit.CELL_SIZE.check((long) text.getBuffer().length() + copy.getOutputBuffered(), start, SHAPE);
            } while (depth > 0);
        }
        return text.toString();
    }

    private ProblemException invalid(JsonProcessingException broken) {
        JsonLocation place = Objects.requireNonNullElse(broken.getLocation(), parser.currentLocation());
        Origin line = source.origin().at(place.getLineNr(), 0);
        if (broken instanceof JsonEOFException || broken.getOriginalMessage().contains("end-of-input")) {
            return new ProblemException(line, "the JSON ends too early", "close every quote, brace and bracket");
        }
        return new ProblemException(
                line,
                "this is not valid JSON, near character " + place.getColumnNr() + " of the line",
                "look for a missing comma, or for a key or a text without double quotes");
    }

    private Origin here() {
        return source.origin().at(parser.currentTokenLocation().getLineNr(), 0);
    }
}
