package io.sheetmill.sink;

import static java.util.Objects.requireNonNull;

import io.sheetmill.problem.Origin;
import io.sheetmill.scene.Scene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item or a sheet whose sides have been composed as scenes. */
public sealed interface Drawn permits DrawnItem, DrawnSheet {
    Scene front();

    @Nullable
    Scene back();

    /** Returns the row that it came from, or nowhere for a sheet. */
    Origin origin();

    /** Returns the front, and the back if it has one. */
    default List<Side> sides() {
        return back() == null ? List.of(Side.FRONT) : List.of(Side.FRONT, Side.BACK);
    }

    /** Returns the scene of one of its {@link #sides}. */
    default Scene sceneOf(Side side) {
        return side == Side.FRONT ? front() : requireNonNull(back());
    }
}
