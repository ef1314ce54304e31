package io.sheetmill.css;

import java.util.Locale;

/** Spells enum constants as the CSS keywords that they are named after: {@code COLOR_DODGE} is {@code color-dodge}. */
public final class Keywords {
    private Keywords() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the constant that {@code keyword} spells, or else {@code otherwise}. */
    public static <E extends Enum<E>> E parse(String keyword, E otherwise) {
        for (E constant : otherwise.getDeclaringClass().getEnumConstants()) {
            if (of(constant).equals(keyword)) {
                return constant;
            }
        }
        return otherwise;
    }
}
