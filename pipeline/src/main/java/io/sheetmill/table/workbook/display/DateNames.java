package io.sheetmill.table.workbook.display;

import com.ibm.icu.text.DateFormatSymbols;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The names of months and days in one language: ICU's, adjusted where spreadsheets spell them otherwise. */
record DateNames(Locale language, DateFormatSymbols symbols) {
    private static final Map<Locale, DateNames> KNOWN = new ConcurrentHashMap<>();

    /** The languages in which spreadsheets abbreviate to three letters, without a full stop. */
    private static final Set<String> IN_THREE_LETTERS = Set.of("en", "es", "pt", "da", "sv", "ru", "uk");

    static DateNames of(Locale language) {
        return KNOWN.computeIfAbsent(
                language, key -> new DateNames(key, new DateFormatSymbols(Conventions.icuLocale(key))));
    }

    /** In Slavic languages and others, a month has another form beside a day. */
    String month(LocalDate date, boolean isBesideDay) {
        int context = isBesideDay ? DateFormatSymbols.FORMAT : DateFormatSymbols.STANDALONE;
        String name = symbols.getMonths(context, DateFormatSymbols.WIDE)[date.getMonthValue() - 1];
        return isBesideDay ? name : withCapitalInRussianAndUkrainian(name);
    }

    String shortMonth(LocalDate date) {
        return shortened(symbols.getMonths(DateFormatSymbols.STANDALONE, DateFormatSymbols.ABBREVIATED)[
                date.getMonthValue() - 1]);
    }

    String weekday(LocalDate date) {
        return weekday(date, DateFormatSymbols.WIDE);
    }

    String shortWeekday(LocalDate date) {
        return withCapitalInRussianAndUkrainian(shortened(weekday(date, DateFormatSymbols.ABBREVIATED)));
    }

    /** Returns the name of the morning for 0, and of the afternoon for 1. */
    String halfOfDay(int half) {
        return language.getLanguage().matches("ja|ko|zh") ? symbols.getAmPmStrings()[half] : half == 0 ? "AM" : "PM";
    }

    private String weekday(LocalDate date, int width) {
        return symbols.getWeekdays(DateFormatSymbols.STANDALONE, width)[
                date.getDayOfWeek().getValue() % 7 + 1];
    }

    private String shortened(String name) {
        return IN_THREE_LETTERS.contains(language.getLanguage()) && name.length() > 3 ? name.substring(0, 3) : name;
    }

    private String withCapitalInRussianAndUkrainian(String name) {
        return language.getLanguage().matches("ru|uk")
                ? name.substring(0, 1).toUpperCase(language) + name.substring(1)
                : name;
    }
}
