package io.sheetmill.table.workbook.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Day 45750 is Thursday, 3 April 2025. */
class FormatCodeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            General | 0.30000000000000004 | 0.3
            General | 0.3333333333333333 | 0.333333333
            General | -1234.5 | -1234.5
            General | 4006381333931 | 4006381333931
            General | 1e20 | 1E+20
            General | 0.000012345 | 0.000012345
            General | 0.0000123456789 | 1.23457E-05
            General" kg" | 2.5 | 2.5 kg
            @ | 7 | 7
            0.00 | 1.005 | 1.01
            0.00 | -0.004 | 0.00
            0.0# | 3 | 3.0
            `#.##` | 0.5 | .5
            .00 | 12.5 | 12.50
            `#` | 0 | ``
            00000 | 42 | 00042
            `#,##0.00` | -1234567.891 | -1,234,567.89
            0,000 | 5 | 0,005
            `#,##0,` | 1234567 | 1,235
            0.0,,"M" | 1250000 | 1.3M
            0.0% | 0.125 | 12.5%
            0"%" | 5 | 5%
            "No. "000 | 5 | No. 005
            000"/120" | 5 | 005/120
            0"d6" | 5 | 5d6
            0.00 EUR | 5 | 5.00 EUR
            "a;b"0 | 5 | a;b5
            (000) 000-0000 | 5551234567 | (555) 123-4567
            0.00E+00 | 99999 | 1.00E+05
            0.0E-0 | 0.00123 | 1.2E-3
            `##0.0E+0` | 12345 | 12.3E+3
            `# ?/?` | 2.75 | 2 3/4
            `# ?/?` | -0.5 | -1/2
            `# ?/?" in"` | 2.999 | 3 in
            `# ??/??` | 3.14159 | 3 14/99
            ?/8 | 1.5 | 12/8
            `# ?/10` | 0.3 | 3/10
            +0;\\-0;0 | 3 | +3
            +0;\\-0;0 | 0 | 0
            +0;\\-0;0 | -3 | -3
            0;(0);"none" | -3 | (3)
            0;(0);"none" | 0 | none
            0.0;[Red]0.0 | -3 | 3.0
            0;; | 0 | ``
            ;;; | 5 | ``
            [=1]0" card";0" cards" | 1 | 1 card
            [=1]0" card";0" cards" | -2 | -2 cards
            [>=1000000]0.0,,"M";[>=1000]0.0,"K";0 | 2500 | 2.5K
            [<0]"minus "0;0 | -2 | minus 2
            [>1]"many" | 0.5 | 0.5
            [$$]#,##0.00 | 1234.5 | $1,234.50
            [$£-809]0.00 | -2 | -£2.00
            _("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_) | -1234.5 | $(1,234.50)
            _("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_) | 0 | $-
            mmmm" "d", "yyyy | 45750 | April 3, 2025
            "Valid until "d\\ mmm\\ yyyy | 45750 | Valid until 3 Apr 2025
            DDD DD.MM.YY | 45750 | Thu 03.04.25
            mmmmm | 45750 | A
            yyyy-mm-dd | 1 | 1900-01-01
            yyyy-mm-dd | 61 | 1900-03-01
            yyyy-mm-dd | -364 | 1898-12-31
            yyyy-mm-dd hh:mm | 45750.9999999 | 2025-04-04 00:00
            h:mm" Uhr" | 0.75 | 18:00 Uhr
            h:mm AM/PM | 0 | 12:00 AM
            h a/p | 0.75 | 6 p
            hh:mm mm/dd | 45750.5 | 12:00 04/03
            mm:ss.00 | 0.00071 | 01:01.34
            [h]:mm | 1.5 | 36:00
            [mm]:ss | -0.0625 | -90:00
            [$-407]d\\.\\ mmmm\\ yyyy;@ | 45750 | 3. April 2025
            [$-40C]dddd\\ d\\ mmmm | 45750 | jeudi 3 avril
            [$-C0A]d" de "mmmm | 45750 | 3 de abril
            [$-816]ddd d mmm | 45750 | qui 3 abr
            [$-809]d mmm | 45925 | 25 Sep
            [$-FC19]d mmmm | 45750 | 3 апреля
            [$-419]mmmm | 45750 | Апрель
            [$-it-IT]mmmm | 45750 | aprile
            [$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy | 45750 | Thursday, April 3, 2025
            [$-411]ggge"年"m"月"d"日"(aaa) | 45750 | 令和7年4月3日(木)
            [$-ja-JP-x-gannen]ggge"年" | 43600 | 令和元年
            [$-404]e/m/d | 45750 | 114/4/3
            [$-107041E]d/m/yyyy | 45750 | 3/4/2568
            """)
    void showsANumber(String code, double value, String text) {
        FormatCode.Shown shown = FormatCode.of(code, null).show(value, false);
        assertThat(shown.text()).isEqualTo(text);
        assertThat(shown.isFaithful()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "The "@ | The Fox
            0;0;0;@"!" | Fox!
            0.00 | Fox
            _(@_) | Fox
            ;;; | ``
            """)
    void showsAText(String code, String text) {
        assertThat(FormatCode.of(code, null).show("Fox")).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            de | `#,##0.00` | 1234.5 | 1.234,50
            de | General | 1.5 | 1,5
            de | dd/mm/yy | 45750 | 03.04.25
            de | dd\\/mm | 45750 | 03/04
            de | [$-F800]d | 45750 | Donnerstag, 3. April 2025
            de | [$-F400]h | 0.75 | 18:00:00
            fr | `#,##0` | 1234 | 1\u00A0234
            fr | d mmmm | 45750 | 3 avril
            fr | [$-409]d mmmm | 45750 | 3 April
            en-IN | `#,##0` | 12345678 | 1,23,45,678
            ar-EG | 0.0 | 1.5 | 1.5
            """)
    void followsTheLanguage(String language, String code, double value, String text) {
        assertThat(FormatCode.of(code, Locale.forLanguageTag(language))
                        .show(value, false)
                        .text())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                  | 14 | 4/3/2025
            en-US | 14 | 4/3/2025
            en-GB | 14 | 03/04/2025
            de    | 22 | 03.04.2025 18:00
            sv    | 14 | 2025-04-03
                  | 31 | 4/3/2025
                  | 32 | 18:00:00
                  | 58 | 4/3/2025
                  | 72 | 3-Apr-25
                  | 23 | 45750.75
            ja    | 57 | R7.4.3
            ja    | 58 | 令和7年4月3日
            ja    | 56 | 4月3日
            zh    | 31 | 2025年4月3日
            zh    | 57 | 2025年4月
            zh    | 55 | 下午6时00分
            zh-TW | 28 | 114年4月3日
            ko    | 31 | 2025년 04월 03일
            """)
    void knowsTheBuiltInFormats(String language, int number, String text) {
        Locale locale = language == null ? null : Locale.forLanguageTag(language);
        assertThat(FormatCode.builtIn(number, locale).show(45750.75, false).text())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0,false", "0.0,true", "yyyy-mm-dd,false", "d/m,true", "mmmm,true", "[$-407]mmmm,false", "h:mm,false"})
    void knowsWhatDependsOnTheCountry(String code, boolean depends) {
        assertThat(FormatCode.of(code, null).show(45750, false).dependsOnCountry())
                .isEqualTo(depends);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[DBNum1]0", "B2yyyy", "[$-1060401]yyyy", "[$-2000000]0"})
    void admitsWhatItCannotShow(String code) {
        assertThat(FormatCode.of(code, null).show(45750, false).isFaithful()).isFalse();
    }

    @Test
    void anyCodeShowsSomethingWithoutItsPadding() {
        String[] signs =
                "0 # ? . , % / E+ ; @ \" \\ _ * [ ] [h] [<1] [$-411] d mmm y h s e ggg 4 AM/PM General".split(" ", -1);
        double[] values = {0, -0.5, 1234.567, 45750.75, -1e300, 1e-300, -600_000};
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            StringBuilder code = new StringBuilder();
            random.ints(random.nextInt(9), 0, signs.length).forEach(sign -> code.append(signs[sign]));
            FormatCode format = FormatCode.of(code.toString(), null);
            assertThat(format.show(values[i % values.length], i % 2 == 0).text() + format.show("Fox"))
                    .as("%s", code)
                    .doesNotContain(String.valueOf(FormatToken.PADDING));
        }
    }
}
