package io.sheetmill.format.layers;

import io.sheetmill.css.Quantity;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.table.TypedNumbers;
import io.sheetmill.table.Words;

/** The text of a cell in the item table or the layout table, and where it was typed. */
record CellValue(String text, Origin origin) {
    String word() {
        return Words.trim(text);
    }

    boolean isEmpty() {
        return word().isEmpty();
    }

    /** Tells whether this turns something on. */
    boolean isSet() {
        return !isEmpty() && number() != 0 && !Words.is(text, "false");
    }

    /** Returns the number that this is, or NaN. */
    double number() {
        Quantity quantity = TypedNumbers.parse(text);
        return quantity != null && (quantity.unit().isEmpty() || quantity.unit().equals("px"))
                ? quantity.number()
                : Double.NaN;
    }

    ProblemException wrong(String message, String hint) {
        return new ProblemException(origin, message, hint);
    }
}
