package io.sheetmill.render.pdf.flatten;

import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Fingerprinted;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Transform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lies beneath a node that is being flattened: all that was drawn before it, in the coordinates of its group.
 *
 * @param levels from the bottom up
 * @param area the part that matters, in the group's coordinates; nothing outside it shows
 * @param toPixels scales and turns those coordinates to the output's pixels. It leaves out where the group lies, so
 *     that an item has the same backdrop anywhere on a sheet.
 */
record Backdrop(List<Level> levels, Box area, Transform toPixels) implements Fingerprinted {
    private static final Effects ISOLATED = new Effects(null, null, null, 1, BlendMode.NORMAL, true);

    /** An area is rounded to this fraction of a pixel, which hides the rounding errors of its place on the sheet. */
    private static final double STEPS_PER_PIXEL = 256;

    /**
     * The nodes that one of the enclosing groups has drawn so far.
     *
     * @param transform from their coordinates to the backdrop's
     * @param sealed keeps blend modes above it from reaching it or anything below
     */
    record Level(List<Node> nodes, Transform transform, boolean sealed) implements Fingerprinted {
        static final Level SEAL = new Level(List.of(), Transform.IDENTITY, true);

        @Override
        public long fingerprint() {
            return new Fingerprint("stratum")
                    .addAll(nodes)
                    .add(transform)
                    .add(sealed)
                    .value();
        }
    }

    static Backdrop paper(Box page, double pixelsPerUnit) {
        return new Backdrop(List.of(), page, Transform.scaling(pixelsPerUnit, pixelsPerUnit));
    }

    /** Returns how many pixels a unit along x covers, the same however the item is turned. */
    double across() {
        return (float) toPixels.scaleX();
    }

    /** The same along y. */
    double down() {
        return (float) toPixels.scaleY();
    }

    /** Returns this with {@code nodes} drawn on it. */
    Backdrop with(List<Node> nodes) {
        return nodes.isEmpty() ? this : plus(new Level(nodes, Transform.IDENTITY, false));
    }

    /** Returns this as an isolated group sees it. */
    Backdrop isolated() {
        return plus(Level.SEAL);
    }

    /** Returns this as seen by the children of a group that has the given transform and clip. */
    Backdrop inside(Transform transform, @Nullable Outline clip) {
        Transform inward = transform.inverse();
        List<Level> moved = new ArrayList<>(levels.size());
        for (Level level : levels) {
            moved.add(level.sealed ? level : new Level(level.nodes, level.transform.then(inward), false));
        }
        Box seen = inward.apply(area);
        Transform both = transform.then(toPixels);
        return new Backdrop(
                moved, clip == null ? seen : seen.intersection(clip.bounds()), both.thenMove(-both.e(), -both.f()));
    }

    /** Returns only what touches {@code box}. */
    Backdrop within(Box box) {
        Box part = rounded(area.intersection(box));
        // What merely abuts, such as the next card on the sheet, does not touch.
        Box core = part.grown(-4 / (STEPS_PER_PIXEL * Math.max(across(), down())));
        List<Level> touching = new ArrayList<>();
        for (Level level : levels) {
            List<Node> nodes = touching(level.nodes, level.transform.inverse().apply(core));
            if (level.sealed || !nodes.isEmpty()) {
                touching.add(new Level(nodes, level.transform, level.sealed));
            }
        }
        return new Backdrop(touching, part, toPixels);
    }

    /** Returns a node that draws all this, and then {@code top}. */
    Node beneath(Node top) {
        Node drawn = top;
        for (int i = levels.size() - 1; i >= 0; i--) {
            Level level = levels.get(i);
            if (!level.sealed) {
                drawn = Group.of(List.of(Group.of(level.transform, level.nodes, Effects.NONE), drawn));
            } else if (drawn.blendsWithBackdrop()) {
                drawn = Group.of(drawn, ISOLATED);
            }
        }
        return drawn;
    }

    @Override
    public long fingerprint() {
        return new Fingerprint("backdrop")
                .addAll(levels)
                .add(area)
                .add(toPixels)
                .value();
    }

    private Backdrop plus(Level level) {
        List<Level> more = new ArrayList<>(levels);
        more.add(level);
        return new Backdrop(more, area, toPixels);
    }

    private Box rounded(Box box) {
        if (box.isNone()) {
            return box;
        }
        return Box.between(
                rounded(box.x(), across()),
                rounded(box.y(), down()),
                rounded(box.right(), across()),
                rounded(box.bottom(), down()));
    }

    private static double rounded(double length, double pixelsPerUnit) {
        double steps = pixelsPerUnit * STEPS_PER_PIXEL;
        return Math.rint(length * steps) / steps;
    }

    private static List<Node> touching(List<Node> nodes, Box box) {
        List<Node> touching = new ArrayList<>();
        for (Node node : nodes) {
            if (!node.bounds().intersection(box).hasArea()) {
                continue;
            }
            // A filter may fetch pixels from anywhere in its region.
            if (node instanceof Group group && group.effects().filter() == null) {
                List<Node> children =
                        touching(group.children(), group.transform().inverse().apply(box));
                if (!children.isEmpty()) {
                    touching.add(Group.of(group.transform(), children, group.effects()));
                }
            } else {
                touching.add(node);
            }
        }
        return touching;
    }
}
