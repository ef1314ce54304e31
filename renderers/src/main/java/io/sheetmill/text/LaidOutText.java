package io.sheetmill.text;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Transform;

/**
 * Text that has been laid out.
 *
 * @param bounds the advance of the lines by their ascent and descent, whatever the ink covers
 * @param scale what the text was shrunk by in order to fit; 1 if it was not
 * @param lost what did not fit and is left out, for the caller to warn of; or empty
 */
public record LaidOutText(Node node, Box bounds, double scale, String lost) {
    public LaidOutText transformed(Transform transform) {
        return new LaidOutText(node.transformed(transform), transform.apply(bounds), scale, lost);
    }
}
