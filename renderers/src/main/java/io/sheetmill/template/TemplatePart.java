package io.sheetmill.template;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Group;
import io.sheetmill.template.paint.DrawnElement;

/** A compiled element of a template, which draws itself as a scene node when given a row's edits. Immutable. */
interface TemplatePart {
    DrawnElement draw(Edits edits, Problems problems);

    /** Returns roughly how many bytes it holds. */
    default int weight() {
        return 2000;
    }

    /** A part that is the same for every row. */
    record Fixed(DrawnElement drawn) implements TemplatePart {
        static final TemplatePart NOTHING = new Fixed(DrawnElement.NOTHING);

        @Override
        public DrawnElement draw(Edits edits, Problems problems) {
            return drawn;
        }

        @Override
        public int weight() {
            return 200 + drawn.node().weight();
        }
    }

    /** Marks a fixed part as one that many rows will show. */
    static TemplatePart shared(TemplatePart part) {
        return part instanceof Fixed fixed
                ? new Fixed(new DrawnElement(
                        Group.shared(fixed.drawn().node()), fixed.drawn().geometry()))
                : part;
    }
}
