package io.sheetmill.table.workbook.display;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.util.LocaleID;
import org.jspecify.annotations.Nullable;

/**
 * What a format code says in {@code [$-407]} or {@code [$-de-DE]}.
 *
 * @param tag a language tag in lower case, or empty
 * @param calendar Windows' number of the calendar, or 0
 * @param numerals Excel's number of the set of digits, or 0
 */
record LanguageCode(String tag, int calendar, int numerals) {
    static final LanguageCode NONE = new LanguageCode("", 0, 0);
    static final int JAPANESE = 3;
    static final int TAIWANESE = 4;
    static final int BUDDHIST = 7;

    private static final String SYSTEM_DATE = "x-sysdate";
    private static final String SYSTEM_TIME = "x-systime";
    private static final Pattern TAG_AND_NUMBERS = Pattern.compile("(.*?)(?:,(\\p{XDigit}{1,4}))?", Pattern.DOTALL);

    /** The number has a byte for the digits, one for the calendar, and two for the language. */
    static LanguageCode parse(String text) {
        if (text.matches("\\p{XDigit}{1,8}") && !text.matches("[a-z]{2}")) {
            int number = Integer.parseUnsignedInt(text, 16);
            return of(tagOf(number & 0xFFFF), number >>> 16);
        }
        Matcher parts = TAG_AND_NUMBERS.matcher(text);
        return parts.matches() && parts.group(2) != null
                ? of(parts.group(1), Integer.parseInt(parts.group(2), 16))
                : of(text, 0);
    }

    private static LanguageCode of(String tag, int numbers) {
        return new LanguageCode(tag.toLowerCase(Locale.ROOT), numbers & 0x7F, numbers >> 8);
    }

    /** An unknown variant, such as FC19 for Russian months in the genitive, stands for its language. */
    private static String tagOf(int number) {
        if (number == 0xF800 || number == 0xF400) {
            return number == 0xF800 ? SYSTEM_DATE : SYSTEM_TIME;
        }
        LocaleID known = LocaleID.lookupByLcid(number);
        LocaleID found = known != null ? known : LocaleID.lookupByLcid(number & 0x3FF);
        return found == null || number == 0 ? "" : found.getLanguageTag();
    }

    /** Tells whether the format gives way to the long date or the time of whoever opens the workbook. */
    boolean isOfSystem() {
        return tag.equals(SYSTEM_DATE) || tag.equals(SYSTEM_TIME);
    }

    @Nullable
    String systemCode(Conventions conventions) {
        return !isOfSystem() ? null : tag.equals(SYSTEM_DATE) ? conventions.longDate() : conventions.time();
    }

    @Nullable
    Locale language() {
        Locale language = Locale.forLanguageTag(tag);
        return language.getLanguage().isEmpty() ? null : language;
    }

    boolean countsYearsInEras() {
        return calendar == JAPANESE || calendar == TAIWANESE || calendar == BUDDHIST;
    }

    /** Tells whether the digits are Western, and the months and days Gregorian. */
    boolean isSupported() {
        return numerals <= 1 && (calendar <= 2 || countsYearsInEras() || (calendar >= 9 && calendar <= 12));
    }
}
