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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The one tall picture that a table of strips makes: a strip for each row, from the top down. */
final class StripStack implements Face {
    private final StripTable stripTable;
    private final Map<String, StripLayout> layouts = new HashMap<>();
    private final double pointsPerPixel;
    private Size pixels = new Size(0, 0);

    private StripStack(StripTable stripTable, double pointsPerPixel) {
        this.stripTable = stripTable;
        this.pointsPerPixel = pointsPerPixel;
    }

    /** Measures the picture, and takes from the style the layouts that it uses. */
    static StripStack of(StripTable stripTable, StripStyle style, double pointsPerPixel, Problems problems) {
        StripStack stack = new StripStack(stripTable, pointsPerPixel);
        stripTable.forEachStrip((name, row) -> stack.add(name, style.layout(name, row.originOf(0), problems), row));
        if (stack.layouts.isEmpty()) {
            throw new ProblemException(
                    stripTable.styleRow().origin(),
                    "no strips follow the style's name",
                    "add a row that starts with the name of a layout");
        }
        return stack;
    }

    private void add(String name, StripLayout layout, Row row) {
        layouts.put(name, layout);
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
        List<Node> strips = new ArrayList<>();
        double[] top = {0};
        stripTable.forEachStrip((name, row) -> {
            StripLayout layout = layouts.get(name);
            if (layout == null) {
                throw new ProblemException(row.origin(), "the table changed while it was read", "run the job again");
            }
            try {
                strips.add(layout.draw(row, problems).transformed(Transform.translation(0, top[0])));
            } catch (ProblemException failure) {
                problems.fail(failure);
            }
            top[0] += layout.size().height();
        });
        return Group.of(Transform.scaling(pointsPerPixel, pointsPerPixel), strips, Effects.NONE);
    }

    @Override
    public boolean showsNumber() {
        return false;
    }
}
