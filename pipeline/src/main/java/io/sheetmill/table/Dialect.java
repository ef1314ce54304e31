package io.sheetmill.table;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a text divides into cells.
 *
 * @param isDeclared whether the first line is Excel's {@code sep=;}, and so no row
 */
record Dialect(char separator, boolean isDeclared) {
    /** In order of preference. */
    private static final String SIGNS = ",;\t|";

    private static final String DECLARATION = "sep=";
    private static final int SAMPLE_ROWS = 40;

    /** Chooses from the start of a file, unless the user has chosen. */
    static Dialect of(String sample, @Nullable Character chosen) {
        int at = DECLARATION.length();
        boolean isDeclared = sample.regionMatches(true, 0, DECLARATION, 0, at)
                && sample.length() > at
                && canSeparate(sample.charAt(at))
                && (sample.length() == at + 1 || isLineEnd(sample.charAt(at + 1)));
        if (chosen == null) {
            return new Dialect(isDeclared ? sample.charAt(at) : likeliest(countSigns(sample)), isDeclared);
        }
        if (!canSeparate(chosen)) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    "a quote or a line end cannot separate cells",
                    "give --separator a sign such as , or ;");
        }
        return new Dialect(chosen, isDeclared);
    }

    private static boolean canSeparate(char c) {
        return c != '"' && !isLineEnd(c);
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    /** Returns, for each of the first rows that are not empty, how often each sign occurs outside quotes. */
    private static List<int[]> countSigns(String sample) {
        List<int[]> rows = new ArrayList<>();
        int[] counts = new int[SIGNS.length()];
        boolean quoted = false;
        boolean quoteOpens = true;
        char last = '\n';
        for (int i = 0; i < sample.length() && rows.size() <= SAMPLE_ROWS; i++) {
            char c = sample.charAt(i);
            if (isLineEnd(last) && !quoted && !isLineEnd(c)) {
                counts = new int[SIGNS.length()];
                rows.add(counts);
            }
            if (c == '"' && (quoted || quoteOpens)) {
                quoted = !quoted;
                quoteOpens = true;
            } else if (!quoted) {
                int sign = SIGNS.indexOf(c);
                if (sign >= 0) {
                    counts[sign]++;
                }
                quoteOpens = sign >= 0 || isLineEnd(c);
            }
            last = c;
        }
        return rows;
    }

    private static char likeliest(List<int[]> rows) {
        int best = 0;
        int[] bestEvidence = new int[3];
        for (int sign = 0; sign < SIGNS.length() && !rows.isEmpty(); sign++) {
            int[] evidence = evidenceFor(sign, rows);
            if (Arrays.compare(evidence, bestEvidence) > 0) {
                best = sign;
                bestEvidence = evidence;
            }
        }
        return SIGNS.charAt(best);
    }

    /**
     * Weighs a sign by the rows that have it, then by those as wide as the header, then by the header's width. One that
     * the first row lacks counts only if that looks like a title: all the rows below have it.
     */
    private static int[] evidenceFor(int sign, List<int[]> rows) {
        int inHeader = rows.get(0)[sign];
        int having = 0;
        int agreeing = 0;
        for (int[] row : rows) {
            having += row[sign] > 0 ? 1 : 0;
            agreeing += row[sign] > 0 && row[sign] == inHeader ? 1 : 0;
        }
        boolean underTitle = having >= 2 && having == rows.size() - 1;
        return inHeader > 0 || underTitle ? new int[] {having, agreeing, inHeader} : new int[3];
    }
}
