package io.sheetmill.table;

import io.sheetmill.css.Quantity;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers that a format needs as people type them, with a decimal point or a decimal comma. */
public final class TypedNumbers {
    private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("([-+]?[1-9]\\d{0,2})([.,])(\\d{3})\\s*[a-zA-Z]*");

    private TypedNumbers() {}

    /** Returns null if the cell holds no number. Whether it {@linkplain #refuseAmbiguous is ambiguous} is not asked. */
    public static @Nullable Quantity parse(String cell) {
        return Quantity.parse(plain(cell).replace(',', '.'));
    }

    /**
     * Throws for a number such as {@code 1,050}, which is about one in some countries and over a thousand in others.
     *
     * @param mayBeLarge whether it is a place or a size, for which a few thousand are usual. Only then is a point in doubt
     *     too, as in {@code 1.050}.
     */
    public static void refuseAmbiguous(String cell, boolean mayBeLarge, Origin origin) {
        Matcher parts = MAY_BE_THOUSANDS.matcher(plain(cell));
        if (parts.matches()
                && (parts.group(2).equals(",") || (mayBeLarge && Math.abs(Integer.parseInt(parts.group(1))) < 10))) {
            String decimals = parts.group(3).endsWith("0") ? parts.group(3).substring(0, 2) : parts.group(3) + "0";
            throw new ProblemException(
                    origin,
                    Problem.quote(Words.trim(cell)) + " is a different number from one country to the next",
                    "write " + parts.group(1) + parts.group(3) + " or " + parts.group(1) + "." + decimals);
        }
    }

    /** Respells the full-width signs of an East Asian keyboard, and a typeset minus. */
    private static String plain(String cell) {
        String text = Words.trim(cell).replace('\u2212', '-');
        boolean isWide = text.chars().anyMatch(c -> c >= '０' && c <= '９');
        return isWide ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
    }
}
