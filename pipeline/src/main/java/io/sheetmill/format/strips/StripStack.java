package io.sheetmill.format.strips;

import io.sheetmill.item.Face;
import io.sheetmill.problem.Limit;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import io.sheetmill.table.Row;
import io.sheetmill.table.Words;
import java.util.ArrayList;
import java.util.List;

/** The one tall picture that a table of strips makes: a strip for each row, from the top down. */
final class StripStack implements Face {
    private static final String FIRST_LAYOUT = "default";

    private final List<Strip> strips = new ArrayList<>();
    private final double pointsPerPixel;
    private Size pixels = new Size(0, 0);

    private record Strip(StripLayout layout, Row row, double top) {}

    private StripStack(double pointsPerPixel) {
        this.pointsPerPixel = pointsPerPixel;
    }

    /** Measures the picture, and takes from the style the layouts that it uses. */
    static StripStack of(StripTable table, StripStyle style, double pointsPerPixel, Problems problems) {
        StripStack stack = new StripStack(pointsPerPixel);
        String layout = FIRST_LAYOUT;
        for (Row row : table.table().openBelow(table.styleRow())) {
            if (!StripTable.isComment(row)) {
                String named = Words.trim(row.cell(0));
                layout = named.isEmpty() ? layout : named;
                stack.add(style.layout(layout, row.originOf(0), problems), row);
            }
        }
        if (stack.strips.isEmpty()) {
            throw new ProblemException(
                    table.styleRow().origin(),
                    "no strips follow the style's name",
                    "add a row that starts with the name of a layout");
        }
        return stack;
    }

    private void add(StripLayout layout, Row row) {
        strips.add(new Strip(layout, row, pixels.height()));
        Size strip = layout.size();
        pixels = new Size(Math.max(pixels.width(), strip.width()), pixels.height() + strip.height());
        Limit.OUTPUT_PIXELS.check(
                (long) (pixels.width() * pixels.height()), row.origin(), "share the rows among several tables");
    }

    @Override
    public Size size() {
        return pixels.times(pointsPerPixel);
    }

    @Override
    public Node draw(int number, Problems problems) {
        List<Node> nodes = new ArrayList<>();
        for (Strip strip : strips) {
            try {
                nodes.add(
                        strip.layout().draw(strip.row(), problems).transformed(Transform.translation(0, strip.top())));
            } catch (ProblemException failure) {
                problems.fail(failure);
            }
        }
        return Group.of(Transform.scaling(pointsPerPixel, pointsPerPixel), nodes, Effects.NONE);
    }
}
