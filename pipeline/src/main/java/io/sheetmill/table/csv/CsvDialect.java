package io.sheetmill.table.csv;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a text divides into cells.
 *
 * @param isDeclared whether the first line is Excel's {@code sep=;}, and so no row
 * @param isSpaced whether a space follows every separator that no quote follows, and so belongs to it
 * @param isScript whether it is read as {@link Table#asScript} says
 * @param quotesFreely whether cells that need no quotes may have them. Only tab-separated text may not.
 */
public record CsvDialect(char separator, boolean isDeclared, boolean isSpaced, boolean isScript, boolean quotesFreely) {
    /** In order of preference. */
    private static final String SIGNS = ",;\t|";

    private static final String DECLARATION = "sep=";
    private static final int SAMPLE_ROWS = 40;
    private static final int[] NO_EVIDENCE = {0};

    /** Chooses from the start of a file, unless the user has chosen. */
    public static CsvDialect of(String sample, @Nullable Character chosen) {
        int at = DECLARATION.length();
        boolean isDeclared = sample.regionMatches(true, 0, DECLARATION, 0, at)
                && sample.length() > at
                && canSeparate(sample.charAt(at))
                && endsLine(sample, at);
        if (chosen == null) {
            char sign = isDeclared ? sample.charAt(at) : likeliest(countSigns(sample));
            return new CsvDialect(sign, isDeclared, isSpaced(sample, sign), false, quotesFreely(sample, sign));
        }
        if (!canSeparate(chosen)) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    "a quote or a line end cannot separate cells",
                    "give --separator a sign such as , or ;");
        }
        return new CsvDialect(chosen, isDeclared, isSpaced(sample, chosen), false, quotesFreely(sample, chosen));
    }

    /** Returns the dialect that a header and the line below it show, or null if later rows might show another. */
    public static @Nullable CsvDialect ofStart(String header, String below, @Nullable Character chosen) {
        CsvDialect dialect = of(header, chosen);
        char sign = dialect.separator;
        boolean isPlain = !dialect.isDeclared && !header.startsWith(sign + " ", header.indexOf(sign));
        long inBelow = count(sign, header) == 0 ? 0 : count(sign, below);
        IntPredicate rivals = other -> (other != sign && count(other, header) > 0) || count(other, below) > inBelow;
        return isPlain && (chosen != null || SIGNS.chars().noneMatch(rivals))
                ? new CsvDialect(sign, false, dialect.isSpaced, false, quotesFreely(header + "\n" + below, sign))
                : null;
    }

    /** A program that quotes all text shows it in the header, or else in each of several cells of the row below. */
    private static boolean quotesFreely(String sample, char sign) {
        if (sign != '\t') {
            return true;
        }
        int least = sample.contains("\t") ? 2 : 1;
        List<List<String>> rows = sample.lines()
                .map(line -> Stream.of(line.split("\t"))
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .filter(cells -> cells.size() >= least)
                .limit(least)
                .toList();
        Predicate<String> isQuoted = cell -> cell.matches("\"[^\",;]*\"");
        return !rows.isEmpty()
                && (rows.get(0).stream().anyMatch(isQuoted)
                        || rows.get(rows.size() - 1).stream().allMatch(isQuoted));
    }

    /** Counts one of the usual separators outside the quotes of a line. */
    private static long count(int sign, String line) {
        int index = SIGNS.indexOf(sign);
        return index < 0
                ? 0
                : countSigns(line).stream().mapToLong(counts -> counts[index]).sum();
    }

    /** The same as {@link #of} for a script, whose comments say nothing about its separator. */
    public static CsvDialect ofScript(String sample, @Nullable Character chosen) {
        char sign = of(sample.replaceAll("(?m)^ *#.*", ""), chosen).separator;
        return new CsvDialect(sign, of(sample, sign).isDeclared, false, true, true);
    }

    /** A spreadsheet that saves the declaration again pads it with separators, as it does any row. */
    private static boolean endsLine(String sample, int sign) {
        int end = sign;
        while (end < sample.length() && sample.charAt(end) == sample.charAt(sign)) {
            end++;
        }
        return end == sample.length() || isLineEnd(sample.charAt(end));
    }

    private static boolean isSpaced(String sample, char sign) {
        int spaced = 0;
        boolean quoted = false;
        boolean quoteOpens = true;
        for (int i = 0; i + 1 < sample.length(); i++) {
            char c = sample.charAt(i);
            if (c == '"' && (quoted || quoteOpens)) {
                quoted = !quoted;
                quoteOpens = true;
            } else if (!quoted) {
                if (c == sign && sample.charAt(i + 1) == ' ') {
                    spaced++;
                    i++;
                } else if (c == sign && canSeparate(sample.charAt(i + 1))) {
                    return false;
                }
                quoteOpens = c == sign || isLineEnd(c);
            }
        }
        return spaced > 1 && !startsTight(sample, sign);
    }

    /** Where the header has no spaces, those in the cells below it were typed on purpose. */
    private static boolean startsTight(String sample, char sign) {
        return !sample.startsWith(" ", sample.indexOf(sign) + 1);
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
        int[] bestEvidence = NO_EVIDENCE;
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
     * Weighs a sign by the rows that have it, then by those as wide as the first of them, then by whether no row below
     * lacks it, then by that width. One that the first row lacks counts only if the rows above look like titles: a
     * regular table follows them.
     */
    private static int[] evidenceFor(int sign, List<int[]> rows) {
        int titles = 0;
        while (titles < rows.size() - 1 && rows.get(titles)[sign] == 0) {
            titles++;
        }
        int inHeader = rows.get(titles)[sign];
        int having = 0;
        int agreeing = 0;
        for (int[] row : rows) {
            having += row[sign] > 0 ? 1 : 0;
            agreeing += row[sign] > 0 && row[sign] == inHeader ? 1 : 0;
        }
        int below = rows.size() - titles;
        boolean isUnbroken = having == below;
        boolean isRegular = (isUnbroken && titles == 1) || (agreeing >= titles && agreeing * 3 >= below * 2);
        boolean counts = titles == 0 ? having > 0 : having >= 2 && isRegular;
        return counts ? new int[] {having, agreeing, isUnbroken ? 1 : 0, inHeader} : NO_EVIDENCE;
    }
}
