package io.sheetmill.format.layers;

import io.sheetmill.item.Face;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Severity;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import io.sheetmill.table.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A layout in which each run of layers that no item changes is already drawn, as one shared node. */
final class LayerStack {
    private static final Row NO_ITEM = new Row(Origin.NOWHERE, List.of());
    private static final Size NO_CANVAS = new Size(1, 1);

    private interface Step {
        Node draw(Row item, Size canvas, Problems problems);
    }

    private final Easel easel;
    private final boolean forgiving;
    private final List<Step> steps = new ArrayList<>();

    /** Makes a stack that, if it is {@code forgiving}, warns of a bad layer and draws the item without it. */
    LayerStack(Easel easel, boolean forgiving, Problems problems) {
        this.easel = easel;
        this.forgiving = forgiving;
        List<Node> run = new ArrayList<>();
        for (Layer layer : easel.layout().drawn()) {
            Node fixed = easel.layout().varies(layer) ? null : drawnOnce(layer, problems);
            if (fixed == null) {
                share(run);
                steps.add((item, canvas, heard) -> draw(new Reading(layer, item), canvas, heard));
            } else {
                run.add(fixed);
            }
        }
        share(run);
    }

    /** Returns the face of an item. Whatever is wrong with it comes out when it is drawn, even a wrong size. */
    Face faceOf(Row item) {
        Size canvas;
        try {
            canvas = easel.canvasOf(item);
        } catch (ProblemException failure) {
            return new ItemFace(item, NO_CANVAS, failure);
        }
        return new ItemFace(item, canvas, null);
    }

    private @Nullable Node drawnOnce(Layer layer, Problems problems) {
        try {
            Size canvas = easel.layout().canvas().readsItem() ? NO_CANVAS : easel.canvasOf(NO_ITEM);
            return easel.draw(new Reading(layer, NO_ITEM), canvas, problems);
        } catch (ProblemException failure) {
            // It fails again for each item, which is where the job decides what an error leads to.
            return null;
        }
    }

    private void share(List<Node> run) {
        if (!run.isEmpty()) {
            Node shared = Group.shared(Group.of(run));
            steps.add((item, canvas, problems) -> shared);
            run.clear();
        }
    }

    private Node draw(Reading layer, Size canvas, Problems problems) {
        try {
            return easel.draw(layer, canvas, problems);
        } catch (ProblemException failure) {
            if (forgiving) {
                problems.report(failure.problem().as(Severity.WARNING));
            } else {
                problems.fail(failure);
            }
            return Group.EMPTY;
        }
    }

    private final class ItemFace implements Face {
        private final Row item;
        private final Size canvas;
        private final @Nullable ProblemException failure;

        ItemFace(Row item, Size canvas, @Nullable ProblemException failure) {
            this.item = item;
            this.canvas = canvas;
            this.failure = failure;
        }

        @Override
        public Size size() {
            return canvas.times(easel.supplies().pointsPerPixel());
        }

        @Override
        public Node draw(int number, Problems problems) {
            if (failure != null) {
                throw failure;
            }
            List<Node> nodes = new ArrayList<>(steps.size());
            for (Step step : steps) {
                nodes.add(step.draw(item, canvas, problems));
            }
            double scale = easel.supplies().pointsPerPixel();
            return Group.of(Transform.scaling(scale, scale), nodes, Effects.NONE);
        }

        @Override
        public boolean showsNumber() {
            return false;
        }
    }
}
