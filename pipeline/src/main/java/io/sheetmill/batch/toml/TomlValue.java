package io.sheetmill.batch.toml;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Fingerprinted;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A value in a TOML file, with its place. Each accessor throws a {@link ProblemException} if it is of another kind.
 *
 * @param key its name; an element has its array's
 * @param literal what a value that has no children says
 */
public record TomlValue(String key, Origin origin, Kind kind, String literal, List<TomlValue> children)
        implements Fingerprinted {
    /** What TOML can hold. A date is a text. */
    public enum Kind {
        TABLE,
        ARRAY,
        TEXT,
        NUMBER,
        BOOLEAN
    }

    public List<TomlValue> entries() {
        if (kind != Kind.TABLE) {
            throw wrong("make it a table of keys and values");
        }
        return children;
    }

    /** Returns the tables of an array, which lies in the {@code table} of that name. */
    public List<TomlValue> elements(String table) {
        if (kind != Kind.ARRAY) {
            throw wrong("start each in double brackets, as in [[" + table + "." + key + "]]");
        }
        return children;
    }

    public Optional<TomlValue> find(String name) {
        return entries().stream().filter(entry -> entry.key.equals(name)).findFirst();
    }

    public TomlValue require(String name) {
        return find(name)
                .orElseThrow(() -> new ProblemException(
                        origin,
                        Problem.quote(key) + " has no " + Problem.quote(name),
                        "add a line that starts " + name + " ="));
    }

    /** Returns this table with the entries of {@code defaults} that it lacks. */
    public TomlValue over(TomlValue defaults) {
        Stream<TomlValue> inherited =
                defaults.entries().stream().filter(entry -> find(entry.key).isEmpty());
        return new TomlValue(
                key,
                origin,
                kind,
                literal,
                Stream.concat(entries().stream(), inherited).toList());
    }

    public void warnOfKeysBeyond(List<String> known, Problems problems) {
        for (TomlValue entry : entries()) {
            if (!known.contains(entry.key)) {
                problems.warn(
                        entry.origin,
                        "unknown key " + Problem.quote(entry.key),
                        Spelling.hint(entry.key, known, "keys"));
            }
        }
    }

    public String text() {
        if (kind != Kind.TEXT) {
            throw wrong("write a text in quotes");
        }
        return literal;
    }

    public double number(int least, int most) {
        double value = kind == Kind.NUMBER ? Double.parseDouble(literal) : Double.NaN;
        if (value >= least && value <= most) {
            return value;
        }
        throw wrong("write a number from " + least + " to " + most + ", without quotes");
    }

    public boolean isOn() {
        return switch (literal) {
            case "1", "true" -> true;
            case "0", "false" -> false;
            default -> throw wrong("write 0 or 1");
        };
    }

    /** Returns which of {@code names} it is. */
    public int choice(List<String> names) {
        if (!names.contains(literal)) {
            throw wrong(Spelling.hint(literal, names, "choices"));
        }
        return names.indexOf(literal);
    }

    public ProblemException wrong(String hint) {
        String value = switch (kind) {
            case TABLE -> "a table";
            case ARRAY -> "a list of " + children.size();
            case TEXT -> Problem.quote(literal);
            case NUMBER, BOOLEAN -> literal;
        };
        return new ProblemException(origin, Problem.quote(key) + " cannot be " + value, hint);
    }

    @Override
    public long fingerprint() {
        return new Fingerprint("setting")
                .add(key)
                .add(kind)
                .add(literal)
                .addAll(children)
                .value();
    }
}
