package io.sheetmill.batch.toml;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Parses a TOML file into {@link TomlValue}s. Only this class loads the TOML library. */
public record TomlReader(JsonParser parser, TomlPositions positions) {

    /** Returns the table that a file holds, or throws a {@link ProblemException}. */
    public static TomlValue read(Path file, Problems problems) {
        Origin whole = Origin.of(file);
        String text = TextFiles.readAsCell(file, problems) + "\n";
        try (JsonParser parser = new TomlFactory().createParser(text)) {
            parser.nextToken();
            return new TomlReader(parser, new TomlPositions(text, whole)).value("", "", whole);
        } catch (JsonProcessingException broken) {
            JsonLocation at = broken.getLocation();
            throw new ProblemException(
                    Problem.error(
                            at == null ? whole : whole.at(Math.max(0, at.getLineNr()), Math.max(0, at.getColumnNr())),
                            "this is not valid TOML: "
                                    + broken.getOriginalMessage()
                                            .toLowerCase(Locale.ROOT)
                                            .replaceFirst("^more data after value.*", "a value runs on"),
                            "write each setting once, as key = value, with texts in quotes (such as \"3mm\"), and names too if they have accents"),
                    broken);
        } catch (IOException failure) {
            throw ProblemException.ofFile(whole, "read", file, failure);
        }
    }

    private TomlValue value(String key, String path, Origin outer) throws IOException {
        Origin origin = positions.of(path, outer);
        JsonToken token = parser.currentToken();
        if (token.isScalarValue()) {
            TomlValue.Kind kind = token.isNumeric()
                    ? TomlValue.Kind.NUMBER
                    : token.isBoolean() ? TomlValue.Kind.BOOLEAN : TomlValue.Kind.TEXT;
            return new TomlValue(key, origin, kind, parser.getText(), List.of());
        }
        boolean isTable = token == JsonToken.START_OBJECT;
        List<TomlValue> children = new ArrayList<>();
        while (!parser.nextValue().isStructEnd()) {
            String name = isTable ? parser.currentName() : key;
            children.add(value(
                    name,
                    isTable ? TomlPositions.entry(path, name) : TomlPositions.element(path, children.size()),
                    origin));
        }
        return new TomlValue(
                key, origin, isTable ? TomlValue.Kind.TABLE : TomlValue.Kind.ARRAY, "", List.copyOf(children));
    }
}
