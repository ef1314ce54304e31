package io.sheetmill.table.workbook.display;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One sign, keyword or piece of text in a format code. */
record FormatToken(Kind kind, String text) {
    /** Stands for a space that only aligns a column. Such spaces are dropped at the ends of a cell. */
    static final char PADDING = '\uFFFF';

    /** What a token can be, in the order in which it is tried. Each pattern has one group, for the token's text. */
    enum Kind {
        QUOTED("\"([^\"]*)\"?"),
        ESCAPED("\\\\(.)"),
        SPACER("_(.)"),
        FILLER("\\*(.)"),
        ELAPSED("\\[(h+|m+|s+)]"),
        BRACKETED("\\[([^]]*)]"),
        GENERAL("(General)"),
        HALF_OF_DAY("(AM/PM|A/P|上午/下午)"),
        EXPONENT("(E[+-])"),
        CALENDAR("(B[12])"),
        DATE("(y+|m+|d+|h+|s+|e+|g+|b+|a{3,})"),
        DIGIT("([0#?])"),
        POINT("(\\.)"),
        COMMA("(,)"),
        PERCENT("(%)"),
        SLASH("(/)"),
        TEXT("(@)"),
        SECTION_END("(;)"),
        LITERAL("(.)");

        private final String pattern;

        Kind(String pattern) {
            this.pattern = pattern;
        }
    }

    private static final List<Kind> KINDS = List.of(Kind.values());
    private static final Pattern ANY = Pattern.compile(
            String.join("|", KINDS.stream().map(kind -> kind.pattern).toList()),
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    /** Splits a code into its sections, and those into tokens. */
    static List<List<FormatToken>> sectionsOf(String code) {
        List<List<FormatToken>> sections = new ArrayList<>(List.of(new ArrayList<>()));
        for (Matcher match = ANY.matcher(code); match.find(); ) {
            int group = 1;
            while (match.group(group) == null) {
                group++;
            }
            Kind kind = KINDS.get(group - 1);
            String text = match.group(group);
            List<FormatToken> section = sections.get(sections.size() - 1);
            switch (kind) {
                case SECTION_END -> sections.add(new ArrayList<>());
                case FILLER -> {}
                case SPACER -> section.add(new FormatToken(kind, String.valueOf(PADDING)));
                default -> section.add(new FormatToken(kind, text));
            }
        }
        return sections;
    }

    /** Returns the place of the first token of a kind, or the number of tokens if there is none. */
    static int indexOf(Kind kind, List<FormatToken> tokens) {
        int index = 0;
        while (index < tokens.size() && !tokens.get(index).is(kind)) {
            index++;
        }
        return index;
    }

    static int count(Kind kind, List<FormatToken> tokens) {
        int count = 0;
        for (FormatToken token : tokens) {
            count += token.is(kind) ? 1 : 0;
        }
        return count;
    }

    boolean is(Kind other) {
        return kind == other;
    }
}
