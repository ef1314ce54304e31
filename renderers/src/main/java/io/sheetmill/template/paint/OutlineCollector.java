package io.sheetmill.template.paint;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Picture;
import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.List;

/** Gathers the outlines of everything in a node, for a clip or for the shape that a text flows in. */
public final class OutlineCollector implements Node.Visitor<List<Outline>> {
    private OutlineCollector() {}

    public static List<Outline> of(Node node) {
        return node.accept(new OutlineCollector());
    }

    /** Returns the outline of all that any of them covers. */
    public static Outline union(List<Outline> outlines) {
        return outlines.size() == 1 ? outlines.get(0) : Outline.of(area(outlines));
    }

    public static Outline intersection(Outline one, Outline other) {
        Area both = new Area(one.shape());
        both.intersect(new Area(other.shape()));
        return Outline.of(both);
    }

    /** Joins by halves, since adding one shape at a time takes quadratic time. */
    private static Area area(List<Outline> outlines) {
        if (outlines.size() < 2) {
            return outlines.isEmpty() ? new Area() : new Area(outlines.get(0).shape());
        }
        Area all = area(outlines.subList(0, outlines.size() / 2));
        all.add(area(outlines.subList(outlines.size() / 2, outlines.size())));
        return all;
    }

    @Override
    public List<Outline> group(Group group) {
        List<Outline> all = new ArrayList<>();
        group.children().forEach(child -> all.addAll(child.accept(this)));
        Outline clip = group.effects().clip();
        List<Outline> shown = clip == null ? all : List.of(intersection(union(all), clip));
        return shown.stream()
                .map(outline -> outline.transformed(group.transform()))
                .toList();
    }

    @Override
    public List<Outline> figure(Figure figure) {
        return List.of(figure.outline());
    }

    @Override
    public List<Outline> picture(Picture picture) {
        return List.of(Outline.of(Box.UNIT).transformed(picture.placement()));
    }
}
