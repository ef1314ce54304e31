package io.sheetmill.imposition;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import java.util.ArrayList;
import java.util.List;

/**
 * Artwork around an item, so that a cut that strays leaves no white edge. It is the face's own where it has any, and a
 * mirror image of the edge elsewhere.
 *
 * @param width in points
 * @param pixel the size of a pixel of the output, in points
 */
public record Bleed(double width, double pixel) {
    public static final Bleed NONE = new Bleed(0, 0);

    /** Artwork that falls short by less than this, in points, does so only by rounding. */
    static final double ROUNDING = 0.01;

    boolean isNone() {
        return width == 0;
    }

    /** Returns a face alone, with its bleed all round. */
    public Scene around(Node face, Size size) {
        if (isNone()) {
            return new Scene(size, face);
        }
        Node content = fill(face, size, size.box().grown(reach())).transformed(Transform.translation(width, width));
        return new Scene(around(size), content, size.box().moved(width, width));
    }

    /** Returns how far to fill a face alone: whole pixels, and one more, since a picture puts the trim on whole ones. */
    double reach() {
        return isNone() ? 0 : (Math.ceil(width / pixel) + 1) * pixel;
    }

    Size around(Size size) {
        return new Size(size.width() + 2 * width, size.height() + 2 * width);
    }

    /** Returns the face, continued to the edges of {@code wanted}. It may reach further. */
    Node fill(Node face, Size size, Box wanted) {
        Box filled = FaceBackground.of(face, size.box()).intersection(wanted);
        if (filled.width() < ROUNDING || filled.height() < ROUNDING) {
            return face;
        }
        // The top and bottom mirror what the sides have gained, which makes the corners.
        Node wide = along(Transform.IDENTITY, face, filled, wanted);
        Box band = new Box(wanted.x(), filled.y(), wanted.width(), filled.height());
        return along(new Transform(0, 1, 1, 0, 0, 0), wide, band, wanted);
    }

    /** Mirrors outwards along the axis that {@code swap} makes x, again and again if the bleed is wider than the face. */
    private Node along(Transform swap, Node face, Box filled, Box wanted) {
        Box have = swap.apply(filled);
        Box want = swap.apply(wanted);
        Node node = face;
        while (have.x() - want.x() > ROUNDING || want.right() - have.right() > ROUNDING) {
            double left = Math.min(have.x() - want.x(), have.width());
            double right = Math.min(want.right() - have.right(), have.width());
            List<Node> layers = new ArrayList<>();
            layers.addAll(beyond(node, swap, have, have.x(), -left));
            layers.addAll(beyond(node, swap, have, have.right(), right));
            layers.add(node);
            node = Group.of(layers);
            have = new Box(have.x() - left, have.y(), have.width() + left + right, have.height());
        }
        return node;
    }

    /**
     * Returns what goes under the face for {@code reach} beyond one edge. Where the edge runs through a pixel, neither
     * the face nor its image covers that, so a sliver from just inside is laid beneath the joint.
     */
    private List<Node> beyond(Node face, Transform swap, Box have, double edge, double reach) {
        if (Math.abs(reach) <= ROUNDING) {
            return List.of();
        }
        // Both run a pixel past their ends, so that rounding their clips leaves no gap there.
        Box joint = new Box(edge - pixel, have.y() - pixel, 2 * pixel, have.height() + 2 * pixel);
        Box strip = new Box(Math.min(edge, edge + reach), joint.y(), Math.abs(reach), joint.height());
        Transform outwards = Transform.translation(Math.copySign(2 * pixel, reach), 0);
        Transform mirror = new Transform(-1, 0, 0, 1, 2 * edge, 0);
        return List.of(
                image(face, swap.then(outwards).then(swap), swap.apply(joint)),
                image(face, swap.then(mirror).then(swap), swap.apply(strip)));
    }

    private static Node image(Node face, Transform move, Box shown) {
        Node part = BleedExcerpt.of(face, move.inverse().apply(shown));
        return part == Group.EMPTY ? part : Group.of(part.transformed(move), Effects.NONE.withClip(Outline.of(shown)));
    }
}
