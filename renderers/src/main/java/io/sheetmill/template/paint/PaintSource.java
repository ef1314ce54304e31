package io.sheetmill.template.paint;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Paint;
import org.jspecify.annotations.Nullable;

/** A paint that may still depend on the bounds of what it paints. */
interface PaintSource {
    PaintSource NONE = new Constant(null);

    /** Returns null if nothing is painted. */
    @Nullable
    Paint on(Box geometry);

    /** The same paint on any shape. */
    record Constant(@Nullable Paint paint) implements PaintSource {
        @Override
        public @Nullable Paint on(Box geometry) {
            return paint;
        }
    }
}
