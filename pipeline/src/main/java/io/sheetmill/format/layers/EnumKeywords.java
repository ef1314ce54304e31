package io.sheetmill.format.layers;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Spelling;
import io.sheetmill.table.Words;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the constants of an enum as people type them. */
final class EnumKeywords<E extends Enum<E>> {
    private final Map<String, E> byName = new LinkedHashMap<>();

    EnumKeywords(E[] constants) {
        for (E constant : constants) {
            byName.put(constant.name().toLowerCase(Locale.ROOT), constant);
        }
    }

    @Nullable
    E find(String text) {
        return byName.get(Words.trim(text).toLowerCase(Locale.ROOT));
    }

    /** Returns the constant that {@code value} names, and otherwise says that it is an unknown {@code what}. */
    E read(CellValue value, String what) {
        E found = find(value.text());
        if (found == null) {
            throw value.wrong(
                    "unknown " + what + " " + Problem.quote(value.word()),
                    Spelling.hint(value.word(), byName.keySet(), "choices"));
        }
        return found;
    }
}
