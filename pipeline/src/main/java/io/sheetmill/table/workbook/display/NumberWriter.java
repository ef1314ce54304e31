package io.sheetmill.table.workbook.display;

import io.sheetmill.table.workbook.display.FormatCode.Shown;
import io.sheetmill.table.workbook.display.FormatToken.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Writes one number by a section of a format code: plain, with decimals, with an exponent or as a fraction. */
final class NumberWriter {
    /** Spreadsheets keep 15 digits, so 1.005 rounds up although its binary value is a little less. */
    private static final MathContext KEPT = new MathContext(15, RoundingMode.HALF_UP);

    private static final int GENERAL_DIGITS = 10;
    private static final int MOST_DENOMINATOR_DIGITS = 5;
    private static final List<FormatToken> GENERAL_EXPONENT =
            FormatToken.sectionsOf("0.#####E+00").get(0);

    private final Conventions conventions;
    private boolean isGrouped;
    private boolean showsSeparator;
    private boolean showsValue;

    NumberWriter(Conventions conventions) {
        this.conventions = conventions;
    }

    Shown write(List<FormatToken> section, double value) {
        List<FormatToken> tokens = new ArrayList<>();
        BigDecimal size = BigDecimal.valueOf(Math.abs(value)).round(KEPT).scaleByPowerOfTen(scaleOf(section, tokens));
        int exponent = FormatToken.indexOf(Kind.EXPONENT, tokens);
        int slash = FormatToken.indexOf(Kind.SLASH, tokens);
        String text;
        if (FormatToken.count(Kind.DIGIT, tokens) == 0 || FormatToken.count(Kind.GENERAL, tokens) > 0) {
            StringBuilder joined = new StringBuilder();
            tokens.forEach(token ->
                    joined.append(token.is(Kind.GENERAL) || token.is(Kind.TEXT) ? general(size) : token.text()));
            text = joined.toString();
            showsValue = !text.isEmpty();
        } else if (exponent < tokens.size()) {
            text = scientific(tokens, exponent, size);
        } else if (slash > 0 && slash < tokens.size() - 1 && isNumeral(tokens.get(slash + 1))) {
            text = fraction(tokens, slash, size);
        } else {
            text = decimal(tokens, size);
        }
        // What rounds to zero has no sign.
        boolean isSigned = value < 0 && showsValue;
        return new Shown(
                isSigned ? text.replaceFirst("^" + FormatToken.PADDING + "*", "$0-") : text, showsSeparator, true);
    }

    /**
     * Returns the power of ten that percent signs and commas after the digits come to, and copies all tokens but those
     * commas and the ones that group digits to {@code rest}.
     */
    private int scaleOf(List<FormatToken> section, List<FormatToken> rest) {
        int power = 0;
        for (int i = 0; i < section.size(); i++) {
            FormatToken token = section.get(i);
            Kind before =
                    rest.isEmpty() ? Kind.LITERAL : rest.get(rest.size() - 1).kind();
            if (!token.is(Kind.COMMA) || (before != Kind.DIGIT && before != Kind.POINT)) {
                power += token.is(Kind.PERCENT) ? 2 : 0;
                rest.add(token);
            } else if (i + 1 < section.size() && section.get(i + 1).is(Kind.DIGIT)) {
                isGrouped = true;
            } else {
                power -= 3;
            }
        }
        return power;
    }

    /** Fits ten digits, as Excel does. But a bar code's digits are worth more than the 4.00638E+12 that it shows. */
    private String general(BigDecimal number) {
        BigDecimal size = number.stripTrailingZeros();
        int wholeDigits = size.precision() - size.scale();
        if (size.scale() <= 0 && wholeDigits <= KEPT.getPrecision()) {
            return size.toPlainString();
        }
        if (wholeDigits > GENERAL_DIGITS + 1 || (wholeDigits < -3 && size.scale() >= GENERAL_DIGITS)) {
            return scientific(GENERAL_EXPONENT, FormatToken.indexOf(Kind.EXPONENT, GENERAL_EXPONENT), size)
                    .replace(conventions.point() + "E", "E");
        }
        int places = Math.max(0, GENERAL_DIGITS - Math.max(1, wholeDigits));
        BigDecimal rounded = size.setScale(places, RoundingMode.HALF_UP).stripTrailingZeros();
        showsSeparator |= rounded.scale() > 0;
        return rounded.toPlainString().replace('.', conventions.point());
    }

    private String decimal(List<FormatToken> tokens, BigDecimal size) {
        int point = FormatToken.indexOf(Kind.POINT, tokens);
        BigDecimal rounded = size.setScale(placesIn(tokens), RoundingMode.HALF_UP);
        showsValue |= rounded.signum() != 0;
        StringBuilder text = new StringBuilder(whole(tokens.subList(0, point), rounded.toBigInteger(), isGrouped));
        if (point < tokens.size()) {
            showsSeparator = true;
            text.append(conventions.point());
            String plain = rounded.toPlainString();
            String digits = plain.substring(plain.length() - rounded.scale()).replaceFirst("0+$", "");
            int next = 0;
            for (FormatToken token : tokens.subList(point + 1, tokens.size())) {
                if (!token.is(Kind.DIGIT)) {
                    text.append(token.text());
                } else {
                    text.append(next < digits.length() ? digits.charAt(next++) : withoutDigit(token));
                }
            }
        }
        return text.toString();
    }

    /** Fills the places from the right. The first takes all the digits that are left. */
    private String whole(List<FormatToken> tokens, BigInteger number, boolean inGroups) {
        String digits = number.signum() == 0 ? "" : number.toString();
        int places = FormatToken.count(Kind.DIGIT, tokens);
        int left = Math.max(places, digits.length());
        StringBuilder text = new StringBuilder();
        for (FormatToken token : tokens) {
            if (!token.is(Kind.DIGIT)) {
                text.append(token.text());
                continue;
            }
            for (places--; left > places; left--) {
                boolean isFilled = left <= digits.length();
                text.append(isFilled ? digits.charAt(digits.length() - left) : withoutDigit(token));
                if (inGroups
                        && conventions.endsGroup(left - 1)
                        && (isFilled || token.text().equals("0"))) {
                    showsSeparator = true;
                    text.append(conventions.groupSeparator());
                }
            }
        }
        return text + digits.substring(digits.length() - left);
    }

    /** With several places before the point, the exponent is a multiple of their number. */
    private String scientific(List<FormatToken> tokens, int letter, BigDecimal size) {
        List<FormatToken> mantissa = tokens.subList(0, letter);
        int places = placesIn(mantissa);
        int wholePlaces = FormatToken.count(Kind.DIGIT, mantissa) - places;
        int power = powerOf(size, wholePlaces);
        BigDecimal rounded = size.scaleByPowerOfTen(-power).setScale(places, RoundingMode.HALF_UP);
        power += powerOf(rounded, wholePlaces);
        String mark = tokens.get(letter).text();
        return decimal(mantissa, size.scaleByPowerOfTen(-power))
                + mark.charAt(0)
                + (power < 0 ? "-" : mark.endsWith("+") ? "+" : "")
                + whole(tokens.subList(letter + 1, tokens.size()), BigInteger.valueOf(Math.abs(power)), false);
    }

    private static int powerOf(BigDecimal size, int wholePlaces) {
        int power = size.precision() - size.scale() - 1;
        return size.signum() == 0 ? 0 : wholePlaces == 0 ? power + 1 : power - Math.floorMod(power, wholePlaces);
    }

    private String fraction(List<FormatToken> tokens, int slash, BigDecimal size) {
        int start = slash;
        while (start > 0 && tokens.get(start - 1).is(Kind.DIGIT)) {
            start--;
        }
        int end = slash + 1;
        StringBuilder below = new StringBuilder();
        while (end < tokens.size() && isNumeral(tokens.get(end))) {
            below.append(tokens.get(end++).text());
        }
        BigInteger denominator = below.toString().matches("[1-9]\\d*")
                ? new BigInteger(below.toString())
                : BigInteger.valueOf(
                        bestDenominator(size.remainder(BigDecimal.ONE).doubleValue(), below.length()));
        BigInteger parts = size.multiply(new BigDecimal(denominator))
                .setScale(0, RoundingMode.HALF_UP)
                .toBigInteger();
        showsValue = parts.signum() != 0;
        int endOfUnits = start;
        while (endOfUnits > 0 && !tokens.get(endOfUnits - 1).is(Kind.DIGIT)) {
            endOfUnits--;
        }
        BigInteger units = endOfUnits > 0 ? parts.divide(denominator) : BigInteger.ZERO;
        BigInteger numerator = parts.subtract(units.multiply(denominator));
        List<FormatToken> before = new ArrayList<>(tokens.subList(0, endOfUnits));
        String after = whole(tokens.subList(end, tokens.size()), BigInteger.ZERO, false);
        if (endOfUnits > 0 && numerator.signum() == 0) {
            before.set(endOfUnits - 1, new FormatToken(Kind.DIGIT, "0"));
            return whole(before, units, isGrouped) + after;
        }
        // What parts the units from the fraction is left out with them.
        if (endOfUnits == 0
                || units.signum() > 0
                || before.get(endOfUnits - 1).text().equals("0")) {
            before.addAll(tokens.subList(endOfUnits, start));
        }
        return whole(before, units, isGrouped) + numerator + "/" + denominator + after;
    }

    private static int bestDenominator(double part, int digits) {
        int best = 1;
        double least = 1;
        double limit = Math.pow(10, Math.min(digits, MOST_DENOMINATOR_DIGITS));
        for (int denominator = 1; denominator < limit && least > 0; denominator++) {
            double error = Math.abs(part - Math.rint(part * denominator) / denominator);
            if (error < least) {
                least = error;
                best = denominator;
            }
        }
        return best;
    }

    private static boolean isNumeral(FormatToken token) {
        return token.is(Kind.DIGIT) || (token.is(Kind.LITERAL) && token.text().matches("\\d"));
    }

    private static int placesIn(List<FormatToken> tokens) {
        return FormatToken.count(Kind.DIGIT, tokens.subList(FormatToken.indexOf(Kind.POINT, tokens), tokens.size()));
    }

    private static String withoutDigit(FormatToken place) {
        return switch (place.text()) {
            case "0" -> "0";
            case "?" -> String.valueOf(FormatToken.PADDING);
            default -> "";
        };
    }
}
