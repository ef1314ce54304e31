package io.sheetmill.imposition;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Picture;

/** Finds how far a face's own background reaches. Bounds alone cannot tell: one stray letter would pass for bleed. */
final class FaceBackground {
    private FaceBackground() {}

    /** Returns {@code trim}, grown to take in the filled shapes and pictures that lie under all of it. */
    static Box of(Node face, Box trim) {
        return trim.union(under(face, trim.grown(-Bleed.ROUNDING)));
    }

    private static Box under(Node node, Box area) {
        if (!holds(node.bounds(), area)) {
            return Box.NONE;
        } else if (node instanceof Figure figure) {
            return figure.fill() == null ? Box.NONE : inside(figure.outline(), area);
        } else if (node instanceof Picture picture) {
            return picture.placement().keepsAxes() ? picture.bounds() : Box.NONE;
        } else if (node instanceof Group group && group.transform().keepsAxes()) {
            return underGroup(group, group.transform().inverse().apply(area));
        }
        return Box.NONE;
    }

    private static Box underGroup(Group group, Box area) {
        if (group.effects().mask() != null || group.effects().filter() != null) {
            return Box.NONE;
        }
        Box found = Box.NONE;
        for (Node child : group.children()) {
            found = found.union(under(child, area));
        }
        Outline clip = group.effects().clip();
        found = clip == null ? found : found.intersection(inside(clip, area));
        return found.isNone() ? found : group.transform().apply(found);
    }

    /** Returns the bounds of a rectangle that holds {@code area}. Other shapes do not fill their bounds. */
    private static Box inside(Outline outline, Box area) {
        return outline.isBox() && holds(outline.bounds(), area) ? outline.bounds() : Box.NONE;
    }

    private static boolean holds(Box outer, Box inner) {
        return outer.x() <= inner.x()
                && outer.y() <= inner.y()
                && outer.right() >= inner.right()
                && outer.bottom() >= inner.bottom();
    }
}
