package io.sheetmill.table.workbook.display;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** The format codes that workbooks refer to by number, after ECMA-376, part 1, section 18.8.30. */
final class BuiltInCodes {
    private static final int FIRST_EAST_ASIAN = 27;

    /** The formats 27 to 35 of each language. */
    private static final List<String> JAPANESE =
            split("ge.m.d|ggge年m月d日|ggge年m月d日|m/d/yy|yyyy年m月d日|h時mm分|h時mm分ss秒|yyyy年m月|m月d日");

    private static final List<String> KOREAN =
            split("yyyy年 mm月 dd日|mm-dd|mm-dd|mm-dd-yy|yyyy년 mm월 dd일|h시 mm분|h시 mm분 ss초|yyyy-mm-dd|yyyy-mm-dd");
    private static final List<String> SIMPLIFIED_CHINESE =
            split("yyyy年m月|m月d日|m月d日|m-d-yy|yyyy年m月d日|h时mm分|h时mm分ss秒|上午/下午h时mm分|上午/下午h时mm分ss秒");
    private static final List<String> TRADITIONAL_CHINESE =
            split("e/m/d|e年m月d日|e年m月d日|m/d/yy|yyyy年m月d日|hh時mm分|hh時mm分ss秒|上午/下午hh時mm分|上午/下午hh時mm分ss秒");

    private BuiltInCodes() {}

    static boolean dependsOnCountry(int number) {
        return number == 14 || number == 22 || (number >= 27 && number <= 36) || (number >= 50 && number <= 81);
    }

    static String of(int number, Conventions conventions) {
        return switch (number) {
            case 14, 71, 81 -> conventions.shortDate();
            case 22, 77 -> conventions.shortDate() + (conventions.time().startsWith("hh") ? " hh:mm" : " h:mm");
            case 27, 28, 29, 30, 31, 32, 33, 34, 35 -> eastAsian(number, conventions);
            case 36, 50, 57 -> of(27, conventions);
            case 51, 54, 58 -> of(28, conventions);
            case 52 -> of(isSimplifiedChinese(conventions.language()) ? 27 : 34, conventions);
            case 53 -> of(isSimplifiedChinese(conventions.language()) ? 28 : 35, conventions);
            case 55, 56 -> of(number - 21, conventions);
            // The Thai formats, as they show outside Thailand.
            case 59, 60, 61, 62, 67, 68 -> of(number - 58, conventions);
            case 69, 70, 72, 73, 74 -> of(number - 57, conventions);
            case 75, 76 -> of(number - 55, conventions);
            case 78, 79, 80 -> of(number - 33, conventions);
            default -> {
                String code = Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(number), "General");
                yield code.startsWith("reserved") ? "General" : code;
            }
        };
    }

    /** Some are a date in one of the languages and a time in another, so in any other the value decides. */
    private static String eastAsian(int number, Conventions conventions) {
        Locale language = conventions.language();
        int index = number - FIRST_EAST_ASIAN;
        return switch (language.getLanguage()) {
            case "ja" -> JAPANESE.get(index);
            case "ko" -> KOREAN.get(index);
            case "zh" -> (isSimplifiedChinese(language) ? SIMPLIFIED_CHINESE : TRADITIONAL_CHINESE).get(index);
            default -> number == 32 || number == 33 ? "h:mm:ss" : "[<1]h:mm:ss;" + conventions.shortDate();
        };
    }

    private static boolean isSimplifiedChinese(Locale language) {
        return language.getLanguage().equals("zh") && !language.toLanguageTag().matches("zh-(Hant|TW|HK|MO).*");
    }

    private static List<String> split(String codes) {
        return List.of(codes.split("\\|", -1));
    }
}
