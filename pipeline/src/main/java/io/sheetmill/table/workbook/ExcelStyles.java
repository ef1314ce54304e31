package io.sheetmill.table.workbook;

import io.sheetmill.table.workbook.display.FormatCode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** The formats and fonts of an .xlsx or .xls file, which its cells refer to by number. */
final class ExcelStyles {
    private record Style(int format, int font) {}

    private final @Nullable Locale language;
    private final Map<Integer, String> codes = new HashMap<>();
    private final Map<Integer, FormatCode> parsed = new HashMap<>();
    private final List<Integer> fonts = new ArrayList<>();
    private final List<Style> styles = new ArrayList<>();
    private boolean countsFrom1904;

    ExcelStyles(@Nullable Locale language) {
        this.language = language;
    }

    static RichText show(boolean truth) {
        return new RichText(truth ? "TRUE" : "FALSE");
    }

    /** Shows the number of the cell at {@code row} and {@code column}, and remarks on what may be wrong with that. */
    RichText show(double value, int style, int row, int column, SheetRemarks remarks) {
        FormatCode format = formatOf(style);
        FormatCode.Shown shown = format.show(value, countsFrom1904);
        if (!shown.isFaithful()) {
            remarks.unfaithful(row, column, format.toString(), shown.text());
        }
        if (shown.dependsOnCountry() && language == null) {
            remarks.dependsOnCountry(row, column, shown.text());
        }
        return new RichText(shown.text());
    }

    /** A format that adds to a text takes the fonts of its words away. */
    RichText show(RichText text, int style) {
        String shown = formatOf(style).show(text.text());
        return shown.equals(text.text()) ? text.inCellWith(font(style(style).font())) : new RichText(shown);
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

    /** Returns the font of this number as {@link RichText} has fonts. */
    int font(int number) {
        return number >= 0 && number < fonts.size() ? fonts.get(number) : RichText.PLAIN;
    }

    void addFont(int font) {
        fonts.add(font);
    }

    void defineFormat(int format, String code) {
        codes.put(format, code);
    }

    void addStyle(int format, int font) {
        styles.add(new Style(format, font));
    }

    void countFrom1904(boolean does) {
        countsFrom1904 = does;
    }

    private Style style(int number) {
        return number < styles.size() ? styles.get(number) : new Style(0, 0);
    }

    private FormatCode formatOf(int style) {
        return parsed.computeIfAbsent(style(style).format(), number -> {
            String code = codes.get(number);
            return code == null ? FormatCode.builtIn(number, language) : FormatCode.of(code, language);
        });
    }
}
