package io.sheetmill.imposition;

import io.sheetmill.imposition.Sheet.Placement;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Size;
import java.util.List;

/** Turns, moves and clips the faces of one sheet side. For one thread. */
final class FacePlacer {
    private final Layout layout;
    private final boolean backs;
    private final Turn turn;

    /** Neighbours nearly always have the same clip, and a path is costly to make. */
    private Box lastClip = Box.NONE;

    private Effects lastEffects = Effects.NONE;

    FacePlacer(Layout layout, boolean backs) {
        this.layout = layout;
        this.backs = backs;
        this.turn = backs ? layout.backTurn() : layout.frontTurn();
    }

    /** Puts a face of {@code size} at the top left corner of {@code place}, which is what will be cut out. */
    Node place(Node face, Size size, Box place, Placement placement) {
        Box own = turn.apply(size).box();
        Effects effects = switch (layout.clip()) {
            case NONE -> Effects.NONE;
            case TRIM -> clip(own.intersection(place.size().box()), size);
            case BLEED -> clip(withBleed(own, placement), size);
        };
        return Group.of(turn.place(size, place.x(), place.y()), List.of(face), effects);
    }

    /** Grows towards the items still to come, which will cover it, and towards any side that has no neighbour. */
    private Box withBleed(Box own, Placement placement) {
        Grid grid = layout.grid();
        boolean spaced = grid != null && grid.gap() > 0;
        double above = spaced || placement.row() == 0 ? own.height() : 0;
        double before = spaced || placement.column() == 0 ? own.width() : 0;
        double left = backs ? own.width() : before;
        double right = backs ? before : own.width();
        return Box.between(-left, -above, own.width() + right, 2 * own.height());
    }

    /** Clips to {@code visible}, which is measured from the corner of the turned face. */
    private Effects clip(Box visible, Size size) {
        Box clip =
                turn == Turn.NONE ? visible : turn.place(size, 0, 0).inverse().apply(visible);
        if (!clip.equals(lastClip)) {
            lastClip = clip;
            lastEffects = Effects.NONE.withClip(Outline.of(clip));
        }
        return lastEffects;
    }
}
