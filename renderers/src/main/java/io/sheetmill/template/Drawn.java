package io.sheetmill.template;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * An element as a node.
 *
 * @param geometry the bounds of its bare shapes, painted or not, which SVG calls the object bounding box
 */
record Drawn(Node node, Box geometry) {
    static final Drawn NOTHING = new Drawn(Group.EMPTY, Box.NONE);

    /** Returns them drawn in order. */
    static Drawn together(List<Drawn> all) {
        List<Node> nodes = new ArrayList<>(all.size());
        Box geometry = Box.NONE;
        for (Drawn drawn : all) {
            if (!drawn.isBlank()) {
                nodes.add(drawn.node);
            }
            geometry = geometry.union(drawn.geometry);
        }
        return new Drawn(Group.of(nodes), geometry);
    }

    boolean isBlank() {
        return node instanceof Group group && group.isEmpty();
    }
}
