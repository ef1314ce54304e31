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

/** Draws all the layers of an item. Neighbouring layers that no item changes are drawn once, as one shared node. */
final class LayerStack {
    private static final Row NO_ITEM = new Row(Origin.NOWHERE, List.of());
    private static final Size NO_CANVAS = new Size(1, 1);

    private interface Part {
        Node draw(Row item, Size canvas, Problems problems);
    }

    private final LayerDrawer drawer;
    private final boolean forgiving;
    private final List<Part> parts = new ArrayList<>();

    /** Makes a stack that, if it is {@code forgiving}, warns of a bad layer and draws the item without it. */
    LayerStack(LayerDrawer drawer, boolean forgiving, Problems problems) {
        this.drawer = drawer;
        this.forgiving = forgiving;
        List<Node> run = new ArrayList<>();
        for (LayerDefinition layer : drawer.layout().drawn()) {
            Node fixed = drawer.layout().varies(layer) ? null : drawnOnce(layer, problems);
            if (fixed == null) {
                share(run);
                parts.add((item, canvas, itemProblems) -> draw(new ItemLayer(layer, item), canvas, itemProblems));
            } else {
                run.add(fixed);
            }
        }
        share(run);
    }

    /** Returns the face of an item. Whatever is wrong with it comes out when it is drawn, even a wrong size. */
    Face faceOf(Row item) {
        try {
            return new ItemFace(this, item, drawer.canvasOf(item), null);
        } catch (ProblemException failure) {
            return new ItemFace(this, item, NO_CANVAS, failure);
        }
    }

    private @Nullable Node drawnOnce(LayerDefinition layer, Problems problems) {
        try {
            Size canvas = drawer.layout().canvas().readsItem() ? NO_CANVAS : drawer.canvasOf(NO_ITEM);
            return drawer.draw(new ItemLayer(layer, NO_ITEM), canvas, problems);
        } catch (ProblemException failure) {
            // It fails again for each item, which is where the job decides what an error leads to.
            return null;
        }
    }

    private void share(List<Node> run) {
        if (!run.isEmpty()) {
            Node shared = Group.shared(Group.of(run));
            parts.add((item, canvas, problems) -> shared);
            run.clear();
        }
    }

    private Node draw(ItemLayer layer, Size canvas, Problems problems) {
        try {
            return drawer.draw(layer, canvas, problems);
        } catch (ProblemException failure) {
            if (forgiving) {
                problems.report(failure.problem().as(Severity.WARNING));
            } else {
                problems.fail(failure);
            }
            return Group.EMPTY;
        }
    }

    private record ItemFace(
            LayerStack stack,
            Row item,
            Size canvas,
            @Nullable ProblemException failure) implements Face {

        @Override
        public Size size() {
            return canvas.times(stack.drawer.inputs().pointsPerPixel());
        }

        @Override
        public Node draw(int number, Problems problems) {
            if (failure != null) {
                throw failure;
            }
            List<Node> nodes = new ArrayList<>(stack.parts.size());
            for (Part part : stack.parts) {
                nodes.add(part.draw(item, canvas, problems));
            }
            double scale = stack.drawer.inputs().pointsPerPixel();
            return Group.of(Transform.scaling(scale, scale), nodes, Effects.NONE);
        }
    }
}
