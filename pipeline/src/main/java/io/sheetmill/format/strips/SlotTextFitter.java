package io.sheetmill.format.strips;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Transform;
import io.sheetmill.text.Align;
import io.sheetmill.text.Paragraph;
import io.sheetmill.text.Span;
import io.sheetmill.text.TextStyle;
import io.sheetmill.text.Typesetter;
import io.sheetmill.text.font.FontStack;
import java.util.List;

/**
 * Typesets the text of a strip's slot at the largest font size that fits its box.
 *
 * @param offset the share of its height by which a text is raised, and counts as lower
 * @param minimum the least font size
 */
record SlotTextFitter(Typesetter typesetter, FontStack fonts, Colour colour, double offset, int minimum) {
    /** Lets a text that fills its box exactly do so in spite of rounding, in pixels. */
    private static final double ROUNDING = 1e-6;

    /**
     * A text at one size, with its baseline at 0.
     *
     * @param height what it counts as when it is aligned
     * @param drop how far its baseline lies below the top that it is given
     */
    record Line(Node node, double width, double height, double drop) {
        Node at(AlignedBox place) {
            return at(place.left(width), place.top(height));
        }

        Node at(double left, double top) {
            return node.transformed(Transform.translation(left, Math.floor(top + drop + ROUNDING)));
        }
    }

    SlotTextFitter in(Colour other) {
        return new SlotTextFitter(typesetter, fonts, other, offset, minimum);
    }

    /** Returns the width of a text at size 1. */
    double measure(String text) {
        return text.isEmpty() ? 0 : typesetter.measure(List.of(new Span(text, TextStyle.of(fonts, 1, colour))));
    }

    /** Returns the largest whole size that fits, even if it is under the minimum. */
    static int largest(double measure, double width, double height) {
        return (int) (measure > 0 ? Math.min(height, (width + ROUNDING) / measure) : height);
    }

    /** Draws a text as large as it fits. */
    Node fitted(StripCell cell, AlignedBox place, Problems problems) {
        if (cell.isEmpty()) {
            return Group.EMPTY;
        }
        Box box = place.box();
        Line line = set(cell, Math.max(minimum, largest(measure(cell.text()), box.width(), box.height())), problems);
        checkWidth(cell, line.width(), box, problems);
        return line.at(place);
    }

    Line set(StripCell cell, int size, Problems problems) {
        Paragraph paragraph = Paragraph.of(cell.text(), TextStyle.of(fonts, size, colour), Align.START);
        Node node = typesetter
                .lines(List.of(paragraph), 0, 0, problems.at(cell.origin()))
                .node();
        double ascent = Math.ceil(fonts.metrics().ascent() * size);
        double height =
                ascent + (node.bounds().isNone() ? 0 : Math.round(node.bounds().bottom()));
        return new Line(node, measure(cell.text()) * size, height * (1 - offset), ascent - height * offset);
    }

    void checkWidth(StripCell cell, double width, Box box, Problems problems) {
        if (width > box.width() + 2 * ROUNDING) {
            problems.warn(
                    cell.origin(),
                    "the text is too wide for its box, even at size " + minimum,
                    "shorten it, widen the item, or lower its minimum_point");
        }
    }
}
