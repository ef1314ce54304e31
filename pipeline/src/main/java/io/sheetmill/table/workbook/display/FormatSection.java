package io.sheetmill.table.workbook.display;

import io.sheetmill.table.workbook.display.FormatCode.Shown;
import io.sheetmill.table.workbook.display.FormatToken.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What stands between two semicolons of a format code. */
final class FormatSection {
    /** A comparison in brackets, such as {@code [>=100]}. */
    record Condition(String operator, double bound) {
        boolean holdsFor(double value) {
            return operator.contains(value < bound ? "<" : value > bound ? ">" : "=");
        }

        boolean isOnlyForNegatives() {
            return !operator.contains(">") && bound <= 0;
        }

        boolean isForAllPositives() {
            return operator.startsWith(">") && bound <= 0;
        }
    }

    private static final Pattern CONDITION =
            Pattern.compile("\\s*(<=|>=|<>|<|>|=)\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)\\s*");

    private final List<FormatToken> tokens = new ArrayList<>();
    private final Conventions conventions;
    private final boolean isDate;
    private @Nullable Condition condition;
    private LanguageCode languageCode = LanguageCode.NONE;
    private boolean isFaithful = true;

    FormatSection(List<FormatToken> written, Conventions conventions) {
        this.conventions = conventions;
        for (FormatToken token : written) {
            switch (token.kind()) {
                case BRACKETED -> readBrackets(token.text());
                case CALENDAR -> isFaithful &= token.text().endsWith("1");
                default -> tokens.add(token);
            }
        }
        String systemCode = languageCode.systemCode(conventions);
        if (systemCode != null) {
            tokens.clear();
            tokens.addAll(FormatToken.sectionsOf(systemCode).get(0));
        }
        this.isDate = readsAsDate();
        if (isDate) {
            tokens.replaceAll(token -> token.is(Kind.DATE) || token.is(Kind.ELAPSED)
                    ? new FormatToken(token.kind(), token.text().toLowerCase(Locale.ROOT))
                    : token);
        }
    }

    /** A date's only places for digits are the decimals of its seconds. Beside others, letters are a unit left unquoted. */
    private boolean readsAsDate() {
        int field = Math.min(FormatToken.indexOf(Kind.DATE, tokens), FormatToken.indexOf(Kind.ELAPSED, tokens));
        int digit = FormatToken.indexOf(Kind.DIGIT, tokens);
        if (has(Kind.GENERAL) || has(Kind.TEXT)) {
            return false;
        }
        return digit < tokens.size()
                ? field < digit && tokens.get(digit - 1).is(Kind.POINT)
                : field < tokens.size() || has(Kind.HALF_OF_DAY);
    }

    @Nullable
    Condition condition() {
        return condition;
    }

    boolean has(Kind kind) {
        return FormatToken.indexOf(kind, tokens) < tokens.size();
    }

    String show(String text) {
        StringBuilder shown = new StringBuilder();
        for (FormatToken token : tokens) {
            shown.append(token.is(Kind.TEXT) || token.is(Kind.GENERAL) ? text : token.text());
        }
        return withoutPadding(shown.toString());
    }

    Shown show(double value, boolean countsFrom1904) {
        Shown shown = isDate
                ? new DateWriter(tokens, conventions, languageCode).write(value, countsFrom1904)
                : new NumberWriter(conventions).write(tokens, value);
        return new Shown(
                withoutPadding(shown.text()),
                shown.dependsOnCountry() || languageCode.isOfSystem(),
                shown.isFaithful() && isFaithful && languageCode.isSupported());
    }

    /** Colours are left to the template. */
    private void readBrackets(String content) {
        Matcher comparison = CONDITION.matcher(content);
        if (comparison.matches()) {
            condition = new Condition(comparison.group(1), Double.parseDouble(comparison.group(2)));
        } else if (content.startsWith("$")) {
            String[] currencyAndLanguage = content.substring(1).split("-", 2);
            tokens.add(new FormatToken(Kind.QUOTED, currencyAndLanguage[0]));
            if (currencyAndLanguage.length > 1) {
                languageCode = LanguageCode.parse(currencyAndLanguage[1]);
            }
        } else if (content.toLowerCase(Locale.ROOT).matches("(dbnum|natnum).*")) {
            isFaithful = false;
        }
    }

    private static String withoutPadding(String text) {
        if (text.indexOf(FormatToken.PADDING) < 0) {
            return text;
        }
        return text.replace(FormatToken.PADDING, ' ').strip();
    }
}
