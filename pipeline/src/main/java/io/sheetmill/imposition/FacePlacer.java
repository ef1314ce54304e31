package io.sheetmill.imposition;

import io.sheetmill.imposition.Sheet.Placement;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import java.util.List;

/** Turns, moves and clips the faces of one sheet side. For one thread. */
final class FacePlacer {
    private final Layout layout;
    private final boolean backs;
    private final QuarterTurns turn;

    /** Neighbours nearly always have the same clip, and a path is costly to make. */
    private Box lastClip = Box.NONE;

    private Effects lastEffects = Effects.NONE;

    FacePlacer(Layout layout, boolean backs) {
        this.layout = layout;
        this.backs = backs;
        this.turn = backs ? layout.backTurn() : layout.frontTurn();
    }

    /**
     * Puts a face of {@code size} at the top left corner of {@code place}, which is what will be cut out.
     *
     * @param room {@code place} with the bleed that it has room for
     */
    Node place(Node face, Size size, Box place, Box room, Placement placement) {
        Box own = turn.apply(size).box();
        Transform toPage = turn.place(size, place.x(), place.y());
        Bleed bleed = layout.bleed();
        if (!bleed.isNone()) {
            Box visible = own.grown(bleed.reach()).intersection(room.moved(-place.x(), -place.y()));
            Effects clipped = clip(visible, size);
            return Group.of(toPage, List.of(bleed.fill(face, size, unturned(visible, size))), clipped);
        }
        Effects effects = switch (layout.clip()) {
            case NONE -> Effects.NONE;
            case TRIM -> clip(own.intersection(place.size().box()), size);
            case BLEED -> clip(withBleed(own, placement), size);
        };
        return Group.of(toPage, List.of(face), effects);
    }

    /** Grows towards the items still to come, which will cover it, and towards any side that has no neighbour. */
    private Box withBleed(Box own, Placement placement) {
        SheetGrid grid = layout.grid();
        boolean spaced = grid != null && grid.gap() > 0;
        double above = spaced || placement.row() == 0 ? own.height() : 0;
        double before = spaced || placement.column() == 0 ? own.width() : 0;
        double left = backs ? own.width() : before;
        double right = backs ? before : own.width();
        return Box.between(-left, -above, own.width() + right, 2 * own.height());
    }

    /** Clips to {@code visible}, which is measured from the corner of the turned face. */
    private Effects clip(Box visible, Size size) {
        Box clip = unturned(visible, size);
        if (!clip.equals(lastClip)) {
            lastClip = clip;
            lastEffects = Effects.NONE.withClip(Outline.of(clip));
        }
        return lastEffects;
    }

    private Box unturned(Box box, Size size) {
        return turn == QuarterTurns.NONE
                ? box
                : turn.place(size, 0, 0).inverse().apply(box);
    }
}
