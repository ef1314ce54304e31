package io.sheetmill.table.workbook.display;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.ULocale;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a spreadsheet takes from the settings of the computer that it runs on. They come from ICU, which unlike the JDK
 * is the same on every machine, and which is not loaded for the American ones that hold by default.
 */
final class Conventions {
    private static final Pattern ICU_FIELD = Pattern.compile("'([^']*)'|([a-zA-Z])\\2*|.");
    private static final int THOUSANDS = 3;

    private final @Nullable ULocale locale;
    private final Locale language;
    private char point = '.';
    private char groupSeparator = ',';
    private int laterGroups = THOUSANDS;
    private @Nullable String dateSeparator;

    Conventions(@Nullable Locale language) {
        this.language = language == null ? Locale.US : language;
        this.locale = language == null ? null : icuLocale(language);
        if (locale != null && NumberFormat.getInstance(locale) instanceof DecimalFormat numbers) {
            point = numbers.getDecimalFormatSymbols().getDecimalSeparator();
            // Few fonts have the narrow space.
            char separator = numbers.getDecimalFormatSymbols().getGroupingSeparator();
            groupSeparator = separator == '\u202F' ? '\u00A0' : separator;
            laterGroups = numbers.getSecondaryGroupingSize() > 0 ? numbers.getSecondaryGroupingSize() : THOUSANDS;
        }
    }

    static ULocale icuLocale(Locale language) {
        return ULocale.forLocale(language)
                .setKeywordValue("calendar", "gregorian")
                .setKeywordValue("numbers", "latn");
    }

    Locale language() {
        return language;
    }

    char point() {
        return point;
    }

    char groupSeparator() {
        return groupSeparator;
    }

    /** Tells whether a separator follows the digit that has so many others to its right. */
    boolean endsGroup(int digitsAfter) {
        return digitsAfter >= THOUSANDS && (digitsAfter - THOUSANDS) % laterGroups == 0;
    }

    /** Returns what a bare slash in a date's format stands for. */
    String dateSeparator() {
        if (dateSeparator == null) {
            Matcher sign = Pattern.compile("[-./]").matcher(shortDate());
            dateSeparator = sign.find() ? sign.group() : "/";
        }
        return dateSeparator;
    }

    String shortDate() {
        return locale == null ? "m/d/yyyy" : codeOf(DateFormat.getDateInstance(DateFormat.SHORT, locale));
    }

    String longDate() {
        return locale == null ? "dddd, mmmm d, yyyy" : codeOf(DateFormat.getDateInstance(DateFormat.FULL, locale));
    }

    String time() {
        return locale == null ? "h:mm:ss AM/PM" : codeOf(DateFormat.getTimeInstance(DateFormat.MEDIUM, locale));
    }

    /** Translates ICU's pattern into a format code, with the year in full as spreadsheets have it. */
    private static String codeOf(DateFormat format) {
        String pattern =
                ((SimpleDateFormat) format).toPattern().replace('\u202F', ' ').replace("\u200F", "");
        return ICU_FIELD.matcher(pattern).replaceAll(field -> {
            String text = field.group(1) != null ? field.group(1) : field.group();
            String code = field.group(2) == null
                    ? '"' + text + '"'
                    : switch (text.charAt(0)) {
                        case 'y' -> "yyyy";
                        case 'E', 'c' -> "dddd";
                        case 'a', 'B' -> "AM/PM";
                        case 'M', 'd', 'H', 'h', 'm', 's' -> text.toLowerCase(Locale.ROOT);
                        default -> "";
                    };
            return Matcher.quoteReplacement(code);
        });
    }
}
