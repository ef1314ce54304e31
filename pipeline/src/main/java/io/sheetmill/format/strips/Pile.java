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

/** The picture of one table: its strips from the top down. */
final class Pile implements Face {
    private final Script script;
    private final Map<String, StripLayout> layouts = new HashMap<>();
    private final double pointsPerPixel;
    private Size pixels = new Size(0, 0);

    private Pile(Script script, double pointsPerPixel) {
        this.script = script;
        this.pointsPerPixel = pointsPerPixel;
    }

    /** Measures the picture, and takes from the style the layouts that it uses. */
    static Pile of(Script script, StripStyle style, double pointsPerPixel, Problems problems) {
        Pile pile = new Pile(script, pointsPerPixel);
        script.forEachStrip((name, row) -> pile.add(name, style.layout(name, row.originOf(0), problems), row));
        if (pile.layouts.isEmpty()) {
            throw new ProblemException(
                    script.styleRow().origin(),
                    "no strips follow the style's name",
                    "add a row that starts with the name of a layout");
        }
        return pile;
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
        script.forEachStrip((name, row) -> {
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
