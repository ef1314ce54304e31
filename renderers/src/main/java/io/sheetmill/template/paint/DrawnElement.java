package io.sheetmill.template.paint;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * The scene node that an SVG element draws, with the bounds that its effects and paints are measured against.
 *
 * @param geometry the bounds of its bare shapes, painted or not, which SVG calls the object bounding box
 */
public record DrawnElement(Node node, Box geometry) {
    public static final DrawnElement NOTHING = new DrawnElement(Group.EMPTY, Box.NONE);

    /** Returns them drawn in order. */
    public static DrawnElement together(List<DrawnElement> all) {
        List<Node> nodes = new ArrayList<>(all.size());
        Box geometry = Box.NONE;
        for (DrawnElement drawn : all) {
            if (!drawn.isBlank()) {
                nodes.add(drawn.node);
            }
            geometry = geometry.union(drawn.geometry);
        }
        return new DrawnElement(Group.of(nodes), geometry);
    }

    public boolean isBlank() {
        return node instanceof Group group && group.isEmpty();
    }
}
