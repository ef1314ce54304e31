package io.sheetmill.render.pdf.flatten;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Paint;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Stroke;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node split into a clip and the content that shows through it. Flattening turns only the content into pixels, so the
 * node's edge and all around it stay sharp.
 *
 * @param shape null if the node has no simple one; the content is then the node itself
 */
record ClipAndContent(@Nullable Outline shape, Node content) {
    private static final Outline UNIT_SQUARE = Outline.of(Box.UNIT);

    /** Dashes finer than this many across a figure would take for ever, and look like a solid line. */
    private static final int MOST_DASHES = 20_000;

    static ClipAndContent of(Node node) {
        return node.accept(new Node.Visitor<ClipAndContent>() {
            @Override
            public ClipAndContent group(Group group) {
                if (group.children().size() != 1 || group.effects().filter() != null) {
                    return new ClipAndContent(null, group);
                }
                ClipAndContent child = of(group.children().get(0));
                return new ClipAndContent(
                        child.shape == null ? null : child.shape.transformed(group.transform()),
                        Group.of(group.transform(), List.of(child.content), group.effects()));
            }

            @Override
            public ClipAndContent figure(Figure figure) {
                Paint fill = figure.fill();
                Stroke stroke = figure.stroke();
                if (stroke == null) {
                    return flooded(figure.outline(), fill);
                }
                return fill == null
                        ? flooded(outlineOf(stroke, figure), stroke.paint())
                        : new ClipAndContent(null, figure);
            }

            @Override
            public ClipAndContent picture(Picture picture) {
                return new ClipAndContent(UNIT_SQUARE.transformed(picture.placement()), picture);
            }
        });
    }

    private static Outline outlineOf(Stroke stroke, Figure figure) {
        double length = figure.bounds().width() + figure.bounds().height();
        return Outline.of(stroke.toAwt(length / MOST_DASHES)
                .createStrokedShape(figure.outline().shape()));
    }

    /** The paint runs past the shape, so that the pixels along the edge have their full colour. */
    private static ClipAndContent flooded(Outline shape, @Nullable Paint paint) {
        Box bounds = shape.bounds();
        Box flood = bounds.grown(Math.max(bounds.width(), bounds.height()));
        return new ClipAndContent(shape, new Figure(Outline.of(flood), paint, null));
    }

    Box bounds() {
        return shape == null ? content.bounds() : content.bounds().intersection(shape.bounds());
    }

    /** Cuts a picture that lies within the {@linkplain #bounds bounds} to the shape. */
    Node cut(Picture picture) {
        return shape == null || shape.isBox() ? picture : Group.of(picture, Effects.NONE.withClip(shape));
    }
}
