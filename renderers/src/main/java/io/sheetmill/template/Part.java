package io.sheetmill.template;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Group;

/** A compiled element, which a row's edits turn into a node. Immutable. */
interface Part {
    Drawn draw(Edits edits, Problems problems);

    /** Returns roughly how many bytes it holds. */
    default int weight() {
        return 2000;
    }

    /** A part that is the same for every row. */
    record Fixed(Drawn drawn) implements Part {
        static final Part NOTHING = new Fixed(Drawn.NOTHING);

        @Override
        public Drawn draw(Edits edits, Problems problems) {
            return drawn;
        }

        @Override
        public int weight() {
            return 200 + drawn.node().weight();
        }
    }

    /** Marks a fixed part as one that many rows will show. */
    static Part shared(Part part) {
        return part instanceof Fixed fixed
                ? new Fixed(new Drawn(
                        Group.shared(fixed.drawn().node()), fixed.drawn().geometry()))
                : part;
    }
}
