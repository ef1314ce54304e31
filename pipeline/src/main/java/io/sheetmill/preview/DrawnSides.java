package io.sheetmill.preview;

import io.sheetmill.problem.Problem;
import io.sheetmill.scene.Scene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The scenes of both sides of an item or a sheet, and the problems that came up while they were composed.
 *
 * @param front null if an error has stopped it
 * @param back likewise, or if there is none
 */
record DrawnSides(@Nullable Scene front, @Nullable Scene back, List<Problem> problems) {}
