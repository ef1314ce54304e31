package io.sheetmill.table.workbook.display;

import io.sheetmill.table.workbook.display.FormatCode.Shown;
import io.sheetmill.table.workbook.display.FormatToken.Kind;
import java.time.LocalDate;
import java.time.chrono.JapaneseDate;
import java.time.chrono.JapaneseEra;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Writes one date, time or duration by a section of a format code. */
final class DateWriter {
    private static final int SECONDS_PER_DAY = 86_400;
    private static final int MOST_PLACES = 3;
    private static final LocalDate FIRST_JAPANESE = LocalDate.of(1873, 1, 1);
    private static final List<String> JAPANESE_ERAS = List.of("M明治", "T大正", "S昭和", "H平成", "R令和");

    /** The days of the years 1 and 9999, counted from 1900. */
    private static final double EARLIEST = -693_593;

    private static final double LATEST = 2_958_466;

    private final List<FormatToken> tokens;
    private final Conventions conventions;
    private final LanguageCode code;
    private final Locale language;
    private LocalDate date = LocalDate.EPOCH;
    private long seconds;
    private boolean dependsOnCountry;

    DateWriter(List<FormatToken> tokens, Conventions conventions, LanguageCode code) {
        this.tokens = tokens;
        this.conventions = conventions;
        this.code = code;
        this.language = Objects.requireNonNullElse(code.language(), conventions.language());
    }

    Shown write(double value, boolean countsFrom1904) {
        if (value < EARLIEST || value >= LATEST) {
            String number = FormatCode.of("General", null).show(value, false).text();
            return new Shown(number, false, false);
        }
        boolean isDuration = FormatToken.count(Kind.ELAPSED, tokens) > 0 || countsFrom1904;
        int places = Math.min(MOST_PLACES, FormatToken.count(Kind.DIGIT, tokens));
        long perSecond = (long) Math.pow(10, places);
        long ticks = Math.round((isDuration ? Math.abs(value) : value) * SECONDS_PER_DAY * (double) perSecond);
        seconds = Math.floorDiv(ticks, perSecond);
        date = dateOf(Math.floorDiv(seconds, SECONDS_PER_DAY), countsFrom1904);
        String decimals = padded(Math.floorMod(ticks, perSecond), places);

        StringBuilder text = new StringBuilder(isDuration && value < 0 && ticks > 0 ? "-" : "");
        int place = 0;
        for (int i = 0; i < tokens.size(); i++) {
            FormatToken token = tokens.get(i);
            boolean isBeforeDigit = i + 1 < tokens.size() && tokens.get(i + 1).is(Kind.DIGIT);
            text.append(
                    switch (token.kind()) {
                        case DATE -> field(i);
                        case ELAPSED ->
                            padded(seconds / secondsIn(token), token.text().length());
                        case HALF_OF_DAY -> halfOfDay(token.text());
                        case DIGIT -> place < places ? String.valueOf(decimals.charAt(place++)) : "0";
                        case POINT -> isBeforeDigit ? ofCountry(String.valueOf(conventions.point())) : ".";
                        case SLASH -> code.language() == null ? ofCountry(conventions.dateSeparator()) : "/";
                        default -> token.text();
                    });
        }
        return new Shown(text.toString(), dependsOnCountry, true);
    }

    /** Excel counts a 29 February 1900. Only LibreOffice writes days before that year, and it counts none. */
    private static LocalDate dateOf(long day, boolean countsFrom1904) {
        return countsFrom1904
                ? LocalDate.of(1904, 1, 1).plusDays(day)
                : LocalDate.of(1899, 12, day > 0 && day < 60 ? 31 : 30).plusDays(day);
    }

    private String field(int index) {
        String letters = tokens.get(index).text();
        int length = letters.length();
        int digits = Math.min(length, 2);
        return switch (letters.charAt(0)) {
            case 'y' -> year(code.countsYearsInEras() ? yearOfEra() : date.getYear(), length);
            case 'b' -> year(buddhistYear(), length);
            case 'e' -> yearOfEra() == 1 && code.tag().endsWith("gannen") ? "元" : padded(yearOfEra(), digits);
            case 'g' -> era(length);
            case 'm' -> isMinute(index) ? padded(Math.floorMod(seconds, 3600) / 60, digits) : month(length);
            case 'd' -> length <= 2 ? padded(date.getDayOfMonth(), length) : weekday(length, false);
            case 'a' -> weekday(length, true);
            case 'h' ->
                padded(FormatToken.count(Kind.HALF_OF_DAY, tokens) > 0 ? (hour() + 11) % 12 + 1 : hour(), digits);
            default -> padded(Math.floorMod(seconds, 60), digits);
        };
    }

    /** An {@code m} is a minute after an hour or before a second. */
    private boolean isMinute(int index) {
        return tokens.get(index).text().length() <= 2
                && (fieldBeside(index, -1) == 'h' || fieldBeside(index, 1) == 's');
    }

    private char fieldBeside(int index, int step) {
        for (int i = index + step; i >= 0 && i < tokens.size(); i += step) {
            if (tokens.get(i).is(Kind.DATE) || tokens.get(i).is(Kind.ELAPSED)) {
                return tokens.get(i).text().charAt(0);
            }
        }
        return ' ';
    }

    private String month(int length) {
        if (length <= 2) {
            return padded(date.getMonthValue(), length);
        }
        boolean hasDay = tokens.stream()
                .anyMatch(token -> token.is(Kind.DATE) && token.text().matches("dd?"));
        return switch (length) {
            case 3 -> names().shortMonth(date);
            case 5 -> names().month(date, false).substring(0, 1).toUpperCase(language);
            default -> names().month(date, hasDay);
        };
    }

    /** In Chinese, {@code aaa} is the last sign of the day's name. */
    private String weekday(int length, boolean isEastAsian) {
        String name = length > 3 ? names().weekday(date) : names().shortWeekday(date);
        return isEastAsian && length == 3 && language.getLanguage().equals("zh")
                ? name.substring(name.length() - 1)
                : name;
    }

    private String halfOfDay(String both) {
        int half = hour() / 12;
        if (!both.equalsIgnoreCase("AM/PM")) {
            return both.split("/", -1)[half];
        }
        return names().halfOfDay(half);
    }

    private String era(int length) {
        if (calendar() == LanguageCode.TAIWANESE) {
            return length > 2 ? "中華民國" : "民國";
        } else if (calendar() != LanguageCode.JAPANESE) {
            return "";
        }
        int since = JapaneseDate.from(date).getEra().getValue() - JapaneseEra.MEIJI.getValue();
        String names = JAPANESE_ERAS.get(since);
        return length > 2 ? names.substring(1) : names.substring(length - 1, length);
    }

    private int yearOfEra() {
        return switch (calendar()) {
            case LanguageCode.JAPANESE -> JapaneseDate.from(date).get(ChronoField.YEAR_OF_ERA);
            case LanguageCode.TAIWANESE -> date.getYear() - 1911;
            case LanguageCode.BUDDHIST -> buddhistYear();
            default -> date.getYear();
        };
    }

    /** Returns the calendar whose eras count. */
    private int calendar() {
        dependsOnCountry |= code.language() == null;
        if (code.calendar() == LanguageCode.JAPANESE || language.getLanguage().equals("ja")) {
            return date.isBefore(FIRST_JAPANESE) ? 0 : LanguageCode.JAPANESE;
        }
        return language.getCountry().equals("TW") ? LanguageCode.TAIWANESE : code.calendar();
    }

    private int buddhistYear() {
        return date.getYear() + 543;
    }

    private int hour() {
        return Math.floorMod(seconds, SECONDS_PER_DAY) / 3600;
    }

    private DateNames names() {
        dependsOnCountry |= code.language() == null;
        return DateNames.of(language);
    }

    private String ofCountry(String sign) {
        dependsOnCountry = true;
        return sign;
    }

    private static int secondsIn(FormatToken unit) {
        return unit.text().startsWith("h") ? 3600 : unit.text().startsWith("m") ? 60 : 1;
    }

    private static String year(int year, int length) {
        return length <= 2 ? padded(year % 100, 2) : Integer.toString(year);
    }

    private static String padded(long number, int digits) {
        String text = Long.toString(number);
        return "0".repeat(Math.max(0, digits - text.length())) + text;
    }
}
