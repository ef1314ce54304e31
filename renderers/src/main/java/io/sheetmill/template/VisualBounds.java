package io.sheetmill.template;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Transform;
import io.sheetmill.template.paint.DrawnElement;
import java.awt.BasicStroke;
import java.util.List;

/** Finds the tight bounds of what is drawn, strokes included, as Inkscape measures a selection. */
public record VisualBounds(Transform toPage) implements Node.Visitor<Box> {

    /** Returns the bounds in the coordinates of the node's parent. */
    public static Box of(Node node) {
        return node.accept(new VisualBounds(Transform.IDENTITY));
    }

    /** A shape that is not painted at all still has its place. */
    static Box of(DrawnElement drawn, Transform toPage) {
        Box ink = drawn.node().accept(new VisualBounds(toPage));
        return ink.isNone() ? toPage.apply(drawn.geometry()) : ink;
    }

    @Override
    public Box group(Group group) {
        VisualBounds inner = new VisualBounds(group.transform().then(toPage));
        Box all = Box.NONE;
        for (Node child : group.children()) {
            all = all.union(child.accept(inner));
        }
        Filter filter = group.effects().filter();
        Outline clip = group.effects().clip();
        all = filter == null ? all : inner.toPage.apply(filter.region());
        return clip == null
                ? all
                : all.intersection(clip.transformed(inner.toPage).bounds());
    }

    @Override
    public Box figure(Figure figure) {
        Stroke stroke = figure.stroke();
        Box bare = figure.outline().transformed(toPage).bounds();
        if (stroke == null) {
            return bare;
        }
        if (figure.outline().isBox() && toPage.keepsAxes()) {
            return toPage.apply(figure.outline().bounds().grown(stroke.width() / 2)); // exact, where Java 2D has floats
        }
        Stroke.Cap cap = stroke.cap() == Stroke.Cap.BUTT ? Stroke.Cap.BUTT : Stroke.Cap.ROUND;
        Stroke.Join join = stroke.join() == Stroke.Join.MITER ? Stroke.Join.MITER : Stroke.Join.ROUND;
        BasicStroke line =
                new Stroke(stroke.paint(), stroke.width(), cap, join, stroke.miterLimit(), List.of(), 0).toAwt(0);
        return bare.union(Outline.of(line.createStrokedShape(figure.outline().shape()))
                .transformed(toPage)
                .bounds());
    }

    @Override
    public Box picture(Picture picture) {
        return toPage.apply(picture.bounds());
    }
}
