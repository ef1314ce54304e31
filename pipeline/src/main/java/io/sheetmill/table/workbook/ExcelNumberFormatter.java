package io.sheetmill.table.workbook;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.util.LocaleUtil;

/**
 * Formats numbers and dates as an Excel workbook's cell styles ask, in US English on every machine.
 *
 * <p>Parts of POI take the locale and the time zone from the thread, so both are pinned until this is closed.
 */
final class ExcelNumberFormatter implements AutoCloseable {
    private static final String GENERAL = "General";
    private static final double EXACT_BELOW = 1e15;

    private final Locale threadLocale = LocaleUtil.getUserLocale();
    private final TimeZone threadZone = LocaleUtil.getUserTimeZone();
    private final DataFormatter formatter;

    /** Starts with the two built-in dates, whose years spreadsheets show in full, and POI does not. */
    private final Map<Integer, String> codes = new HashMap<>(Map.of(14, "m/d/yyyy", 22, "m/d/yyyy h:mm"));

    private final List<Integer> formatOfStyle = new ArrayList<>();
    private boolean countsFrom1904;

    ExcelNumberFormatter() {
        LocaleUtil.setUserLocale(Locale.US);
        LocaleUtil.setUserTimeZone(LocaleUtil.TIMEZONE_UTC);
        formatter = new DataFormatter(Locale.US);
    }

    static String show(boolean truth) {
        return truth ? "TRUE" : "FALSE";
    }

    String show(double value, int style) {
        int format = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        String code = codes.getOrDefault(format, BuiltinFormats.getBuiltinFormat(format));
        if (code != null && !code.equalsIgnoreCase(GENERAL) && !code.equals("@")) {
            return withWesternDigits(formatter.formatRawCellContents(value, format, code, countsFrom1904));
        }
        // A bar code's digits are worth more than the 4.00638E+12 of a narrow column.
        boolean isWhole = value == Math.rint(value) && Math.abs(value) < EXACT_BELOW;
        return isWhole ? Long.toString((long) value) : formatter.formatRawCellContents(value, 0, GENERAL);
    }

    /** POI writes dates in the digits of the machine's locale, whichever it is asked for. */
    private static String withWesternDigits(String text) {
        char[] shown = text.toCharArray();
        for (int i = 0; i < shown.length; i++) {
            if (Character.isDigit(shown[i])) {
                shown[i] = Character.forDigit(Character.digit(shown[i], 10), 10);
            }
        }
        return new String(shown);
    }

    /** Returns the number that stands for a date, a time or both, given by ISO 8601. */
    double serialOf(String moment) {
        if (moment.contains("T")) {
            return DateUtil.getExcelDate(LocalDateTime.parse(moment, DateTimeFormatter.ISO_DATE_TIME), countsFrom1904);
        }
        if (moment.contains(":")) {
            return DateTimeFormatter.ISO_TIME.parse(moment).get(ChronoField.SECOND_OF_DAY)
                    / (double) DateUtil.SECONDS_PER_DAY;
        }
        return DateUtil.getExcelDate(LocalDate.parse(moment), countsFrom1904);
    }

    void defineFormat(int format, String code) {
        codes.put(format, code);
    }

    void addStyle(int format) {
        formatOfStyle.add(format);
    }

    void countFrom1904(boolean does) {
        countsFrom1904 = does;
    }

    @Override
    public void close() {
        LocaleUtil.setUserLocale(threadLocale);
        LocaleUtil.setUserTimeZone(threadZone);
    }
}
