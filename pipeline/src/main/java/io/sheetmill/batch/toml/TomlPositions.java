package io.sheetmill.batch.toml;

import io.sheetmill.problem.Origin;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds where each header and key of a TOML file stands, which the parser does not tell. Used only for messages. */
final class TomlPositions {
    private static final Pattern START = Pattern.compile("\\s*+(\\[{0,2}+)([^#=\\[\\]]++)[=\\]]");
    private static final Pattern NAME = Pattern.compile("\"([^\"]*)\"|'([^']*)'|([\\w-]+)");

    private final Map<String, Origin> origins = new HashMap<>();

    TomlPositions(String text, Origin file) {
        Map<String, Integer> lengths = new HashMap<>();
        String table = "";
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            Matcher start = START.matcher(line);
            if (!start.lookingAt()) {
                continue;
            }
            Origin origin = file.at(number, start.start(1) + 1);
            int brackets = start.group(1).length();
            String path = brackets == 0 ? table : "";
            for (Matcher name = NAME.matcher(start.group(2)); name.find(); ) {
                path = entry(
                        path,
                        Objects.requireNonNullElse(
                                name.group(1), Objects.requireNonNullElse(name.group(2), name.group())));
                origins.putIfAbsent(path, origin);
            }
            if (brackets == 2) {
                path = element(path, lengths.merge(path, 1, Integer::sum) - 1);
                origins.put(path, origin);
            }
            table = brackets == 0 ? table : path;
        }
    }

    static String entry(String table, String key) {
        return table + '\n' + key;
    }

    static String element(String array, int index) {
        return array + '\r' + index;
    }

    /** Returns the place of a value, or {@code outer} for one that does not start a line. */
    Origin of(String path, Origin outer) {
        return origins.getOrDefault(path, outer);
    }
}
