package io.sheetmill.render.svg;

import static java.util.Objects.requireNonNull;

import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import java.util.List;

/**
 * Moves a group's clip inward, until it lies inside whatever blends. That is needed because in a scene a blend mode
 * reaches through a clip to what lies behind, while in SVG a clip isolates its group.
 */
final class BlendClipping {
    private BlendClipping() {}

    static boolean isNeededBy(Group group) {
        return group.effects().clip() != null && !group.effects().isolates() && group.blendsWithBackdrop();
    }

    /** Returns a node that draws the same as a group for which this {@linkplain #isNeededBy is needed}. */
    static Node withClipMovedInward(Group group) {
        Outline clip = requireNonNull(group.effects().clip());
        return Group.of(group.transform(), clipEach(group.children(), clip), Effects.NONE);
    }

    private static List<Node> clipEach(List<Node> nodes, Outline clip) {
        return nodes.stream().map(node -> clipped(node, clip)).toList();
    }

    private static Node clipped(Node node, Outline clip) {
        if (!(node instanceof Group group && group.blendsWithBackdrop())) {
            return Group.of(node, Effects.NONE.withClip(clip));
        }
        Effects own = group.effects();
        if (own.blend() == BlendMode.NORMAL) {
            Outline inner = clip.transformed(group.transform().inverse());
            return Group.of(group.transform(), clipEach(group.children(), inner), own);
        }
        Effects unblended = new Effects(own.filter(), own.clip(), own.mask(), own.opacity(), BlendMode.NORMAL, true);
        Node content = clipped(Group.of(group.transform(), group.children(), unblended), clip);
        return Group.of(content, new Effects(null, null, null, 1, own.blend(), false));
    }
}
