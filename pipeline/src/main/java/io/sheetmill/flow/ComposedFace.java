package io.sheetmill.flow;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A face as a scene's content.
 *
 * @param node empty after a failure
 * @param problems those that came up before any failure
 */
record ComposedFace(
        Node node, List<Problem> problems, @Nullable ProblemException failure) {}
