package io.sheetmill.table.workbook.display;

import io.sheetmill.table.workbook.display.FormatToken.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A cell's format, such as {@code #,##0.00;(#,##0.00)}: up to three sections for numbers, and one for text. */
public final class FormatCode {
    /**
     * What a cell shows.
     *
     * @param dependsOnCountry whether a spreadsheet in another country would show something else
     * @param isFaithful false if the format asks for what cannot be shown, such as a lunar calendar
     */
    public record Shown(String text, boolean dependsOnCountry, boolean isFaithful) {}

    private static final int MOST_NUMBER_SECTIONS = 3;

    private final String code;
    private final Conventions conventions;
    private final boolean isOfCountry;
    private final List<FormatSection> forNumbers = new ArrayList<>();
    private final @Nullable FormatSection forText;

    /** Reads {@code code} as a spreadsheet in {@code language} does, or without one, as an American does. */
    public static FormatCode of(String code, @Nullable Locale language) {
        return new FormatCode(code, new Conventions(language), false);
    }

    /** Returns a format that workbooks refer to by its number, without spelling it out. */
    public static FormatCode builtIn(int number, @Nullable Locale language) {
        Conventions conventions = new Conventions(language);
        return new FormatCode(BuiltInCodes.of(number, conventions), conventions, BuiltInCodes.dependsOnCountry(number));
    }

    private FormatCode(String code, Conventions conventions, boolean isOfCountry) {
        this.code = code;
        this.conventions = conventions;
        this.isOfCountry = isOfCountry;
        for (List<FormatToken> tokens : FormatToken.sectionsOf(code.isEmpty() ? "General" : code)) {
            forNumbers.add(new FormatSection(tokens, conventions));
        }
        int last = forNumbers.size() - 1;
        boolean endsWithText =
                last >= MOST_NUMBER_SECTIONS || forNumbers.get(last).has(Kind.TEXT);
        this.forText = endsWithText ? forNumbers.remove(last) : null;
    }

    public String show(String text) {
        return forText == null || text.isEmpty() ? text : forText.show(text);
    }

    /** Shows a number, which as a date counts days from the start of 1900 or of 1904. */
    public Shown show(double value, boolean countsFrom1904) {
        if (!Double.isFinite(value)) {
            return new Shown(Double.toString(value), false, false);
        }
        for (int i = 0; i < forNumbers.size(); i++) {
            FormatSection.Condition condition = conditionOf(i);
            if (condition == null || condition.holdsFor(value)) {
                Shown shown = forNumbers.get(i).show(writesOwnSign(i) ? Math.abs(value) : value, countsFrom1904);
                return isOfCountry ? new Shown(shown.text(), true, shown.isFaithful()) : shown;
            }
        }
        return new FormatCode("General", conventions, false).show(value, countsFrom1904);
    }

    /** Sections without a condition are for positive numbers, negative ones and zero. The last takes what is left. */
    private FormatSection.@Nullable Condition conditionOf(int index) {
        FormatSection.Condition written = forNumbers.get(index).condition();
        if (written != null || index == forNumbers.size() - 1) {
            return written;
        }
        return new FormatSection.Condition(index > 0 ? "<" : forNumbers.size() == 2 ? ">=" : ">", 0);
    }

    /** A section that no positive number can reach gets no minus sign but its own. */
    private boolean writesOwnSign(int index) {
        FormatSection.Condition own = conditionOf(index);
        if (own != null) {
            return own.isOnlyForNegatives();
        }
        FormatSection.Condition first = conditionOf(0);
        return index == 1 && first != null && first.isForAllPositives();
    }

    @Override
    public String toString() {
        return code;
    }
}
