package io.sheetmill.format.pinout;

import io.sheetmill.css.Quantity;
import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Spelling;
import io.sheetmill.scene.Colour;
import io.sheetmill.table.TypedNumbers;
import io.sheetmill.table.Words;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A trimmed cell of a pinout's command, read as a number, a colour or a keyword. Each method takes the value that a
 * blank cell stands for, and reports a mistake at this cell.
 */
record PinoutCell(String text, Origin origin) {
    static final PinoutCell BLANK = new PinoutCell("", Origin.NOWHERE);

    /** Far beyond any page, and small enough that no sum or product of lengths overflows. */
    private static final int LARGEST = 1_000_000;

    boolean isBlank() {
        return text.isEmpty();
    }

    boolean is(String keyword) {
        return keyword().equalsIgnoreCase(keyword);
    }

    String keyword() {
        return String.join(" ", Words.split(text)).toUpperCase(Locale.ROOT);
    }

    PinoutCell or(PinoutCell other) {
        return isBlank() ? other : this;
    }

    PinoutCell required(String what) {
        if (isBlank()) {
            throw new ProblemException(origin, what + " is missing", "write it in this cell");
        }
        return this;
    }

    double number(double blank) {
        Quantity quantity = TypedNumbers.parse(text);
        if (isBlank()) {
            return blank;
        } else if (quantity == null || !quantity.unit().isEmpty() || Math.abs(quantity.number()) > LARGEST) {
            throw isNot("a number", "write one such as 12 or 0.5, up to a million and with no unit");
        }
        TypedNumbers.refuseAmbiguous(text, false, origin);
        return quantity.number();
    }

    /** Reads pixels, or a percentage of {@code whole}. */
    double position(double whole, double blank) {
        TypedNumbers.refuseAmbiguous(text, true, origin);
        return numberOrShare(whole, blank);
    }

    private double numberOrShare(double whole, double blank) {
        return text.length() > 1 && text.endsWith("%")
                ? new PinoutCell(text.substring(0, text.length() - 1).strip(), origin).number(0) * whole / 100
                : number(blank);
    }

    double size(double blank) {
        return notNegative(number(blank));
    }

    double size(double whole, double blank) {
        return notNegative(position(whole, blank));
    }

    Colour colour(Colour blank) {
        if (isBlank()) {
            return blank;
        }
        return is("none") ? Colour.TRANSPARENT : FormatInputs.colour(text, origin);
    }

    Colour colour(Colour blank, PinoutCell opacity) {
        return colour(blank).faded(Math.max(0, Math.min(1, opacity.numberOrShare(1, 1))));
    }

    /** Reads the name of a constant, as its {@code toString} spells it. */
    <E extends Enum<E>> E choice(E blank, String what) {
        E found = isBlank() ? blank : among(blank.getDeclaringClass());
        if (found == null) {
            throw new ProblemException(unknown(what, namesOf(blank.getDeclaringClass())), null);
        }
        return found;
    }

    <E extends Enum<E>> @Nullable E among(Class<E> type) {
        return Stream.of(type.getEnumConstants())
                .filter(constant -> is(constant.toString()))
                .findFirst()
                .orElse(null);
    }

    static List<String> namesOf(Class<? extends Enum<?>> type) {
        return Stream.of(type.getEnumConstants()).map(Object::toString).toList();
    }

    Problem unknown(String what, Collection<String> known) {
        return Problem.error(
                origin,
                "unknown " + what + " " + Problem.quote(text),
                known.isEmpty() ? "define it above DRAW" : Spelling.hint(text, known, "choices"));
    }

    ProblemException isNot(String what, String hint) {
        return new ProblemException(origin, Problem.quote(text) + " is not " + what, hint);
    }

    private double notNegative(double value) {
        if (value < 0) {
            throw isNot("a size", "write 0 or more");
        }
        return value;
    }
}
