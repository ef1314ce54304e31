package io.sheetmill.format.binding;

import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Copies;
import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.table.Row;
import io.sheetmill.table.Words;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads how many copies a cell asks for: none typed, {@code N}, or {@code N} with up to three plus signs. */
public final class CopyCounts {
    private static final Pattern COUNT = Pattern.compile("(-?)0*(\\d++)(?:[.,](\\d*+))?\\s*+(\\+{0,3})");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d{1,20})?[eE][+-]?\\d{1,2}");
    private static final List<Copies.Fill> FILLS =
            List.of(Copies.Fill.NONE, Copies.Fill.ROW, Copies.Fill.BOX, Copies.Fill.SHEET);
    private static final int MOST_DIGITS = 9;

    private CopyCounts() {}

    /** Tells whether a cell is meant as a count, even a wrong one such as {@code -1}. An empty cell is one. */
    public static boolean isCount(String cell) {
        String text = plain(cell);
        return text.isEmpty() || isShortNumber(text) || COUNT.matcher(text).matches();
    }

    /** Tells whether a cell asks for no copy at all. */
    public static boolean isZero(String cell) {
        String text = plain(cell);
        return text.startsWith("0") && isCount(text) && text.chars().allMatch(c -> c == '0' || c == '.' || c == ',');
    }

    /**
     * Reads the cell at {@code index}.
     *
     * @throws BadRowException if it is no count
     */
    public static Copies read(Row row, int index) {
        String text = plain(row.cell(index));
        if (text.isEmpty()) {
            return Copies.ONE;
        }
        if (isShortNumber(text)) {
            return new Copies(Integer.parseInt(text), Copies.Fill.NONE);
        }
        Matcher count = COUNT.matcher(text);
        if (!count.matches() || !count.group(1).isEmpty() || !isNoFraction(count.group(3))) {
            throw new BadRowException(new ProblemException(
                    row.originOf(index),
                    Problem.quote(Words.trim(row.cell(index))) + " is not a number of copies",
                    "write a whole number without separators, such as 3, or nothing for one copy"));
        }
        String digits = count.group(2);
        if (digits.length() > MOST_DIGITS || Integer.parseInt(digits) > Limit.COPIES.most()) {
            throw new BadRowException(Limit.COPIES.exceeded(row.originOf(index), "check the count, or split the row"));
        }
        return new Copies(Integer.parseInt(digits), FILLS.get(count.group(4).length()));
    }

    /** Returns the number in the cell at {@code index}, or 0 if it is no count. */
    public static int estimate(Row row, int index) {
        try {
            return isCount(row.cell(index)) ? read(row, index).count() : 0;
        } catch (BadRowException reportedByThePass) {
            return 0;
        }
    }

    /** Respells the full-width digits of an East Asian keyboard, and a whole number in scientific notation. */
    private static String plain(String cell) {
        String text = Words.trim(cell);
        if (isShortNumber(text)) {
            return text;
        }
        if (text.charAt(0) >= '０' && text.charAt(0) <= '９') {
            text = Normalizer.normalize(text, Normalizer.Form.NFKC);
        }
        if (!SCIENTIFIC.matcher(text).matches()) {
            return text;
        }
        return new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString();
    }

    /** Refuses {@code 1,000}, which is one in some countries and a thousand in others. */
    private static boolean isNoFraction(@Nullable String decimals) {
        return decimals == null
                || (decimals.length() != 3 && decimals.replace("0", "").isEmpty());
    }

    private static boolean isShortNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return text.length() <= 6;
    }
}
