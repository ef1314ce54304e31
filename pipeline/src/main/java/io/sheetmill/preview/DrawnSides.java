package io.sheetmill.preview;

import io.sheetmill.problem.Problem;
import io.sheetmill.scene.Scene;
import io.sheetmill.sink.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sides of an item or a sheet, and what came up while they were composed.
 *
 * @param front null if an error has stopped it
 * @param back likewise, or if there is none
 */
record DrawnSides(@Nullable Scene front, @Nullable Scene back, List<Problem> problems) {
    @Nullable
    Scene of(Side side) {
        return side == Side.FRONT ? front : back;
    }
}
