package io.sheetmill.render.pdf.flatten;

import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.GlyphRun;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Paint;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Transform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes scene nodes apart for flattening, so that as little as possible of them becomes pixels. */
final class NodeSplitter {
    private NodeSplitter() {}

    /** Returns the fill and the stroke of a node that has both; else just the node. */
    static List<Node> fillAndStroke(Node node) {
        if (node instanceof Figure figure && figure.fill() != null && figure.stroke() != null) {
            return List.of(
                    new Figure(figure.outline(), figure.fill(), null),
                    new Figure(figure.outline(), null, figure.stroke()));
        }
        if (node instanceof GlyphRun run && run.fill() != null && run.stroke() != null) {
            // The stroke is a figure, lest the text be read twice.
            return List.of(
                    new GlyphRun(run.glyphs(), run.placement(), run.fill(), null),
                    new Figure(run.toFigure().outline(), null, run.stroke()));
        }
        return List.of(node);
    }

    /** Returns {@code group} without its transform and its clip. */
    static Node unclipped(Group group) {
        Effects all = group.effects();
        Effects rest = new Effects(all.filter(), null, all.mask(), all.opacity(), all.blend(), all.isolated());
        return Group.of(Transform.IDENTITY, group.children(), rest);
    }

    /** Tells whether {@code node} is plainly invisible, as a frame that only marks out a place is. */
    static boolean isClear(Node node) {
        if (node instanceof Figure figure) {
            Stroke stroke = figure.stroke();
            return isClear(figure.fill()) && (stroke == null || isClear(stroke.paint()));
        }
        return node instanceof Group group && group.effects().opacity() == 0;
    }

    private static boolean isClear(@Nullable Paint paint) {
        return paint == null || (paint instanceof Colour colour && colour.alpha() == 0);
    }

    /** Returns the text in {@code node} without its paint, to keep it searchable once it is pixels. */
    static List<Node> unseenText(Node node) {
        List<Node> runs = new ArrayList<>();
        addUnseenText(node, Transform.IDENTITY, runs);
        return runs;
    }

    private static void addUnseenText(Node node, Transform transform, List<Node> runs) {
        if (node instanceof Group group) {
            for (Node child : group.children()) {
                addUnseenText(child, group.transform().then(transform), runs);
            }
        } else if (node instanceof GlyphRun run && run.fill() != null) {
            runs.add(new GlyphRun(run.glyphs(), run.placement().then(transform), null, null));
        }
    }
}
