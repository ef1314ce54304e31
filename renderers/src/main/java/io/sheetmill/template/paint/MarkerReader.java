package io.sheetmill.template.paint;

import io.sheetmill.css.Quantity;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Transform;
import io.sheetmill.template.dom.AspectRatioFit;
import io.sheetmill.template.dom.CssDeclarations;
import io.sheetmill.template.dom.Element;
import io.sheetmill.template.dom.ElementResolver;
import io.sheetmill.template.dom.ElementScope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the markers of a shape, such as arrowheads, and places them at its vertices. */
final class MarkerReader {
    private MarkerReader() {}

    static List<Node> draw(Outline outline, ElementScope shape, double strokeWidth, ElementResolver resolver) {
        Marker start = marker("marker-start", shape, strokeWidth, resolver);
        Marker mid = marker("marker-mid", shape, strokeWidth, resolver);
        Marker end = marker("marker-end", shape, strokeWidth, resolver);
        List<Node> nodes = new ArrayList<>(0);
        List<PathVertex> vertices = start == null && mid == null && end == null ? List.of() : PathVertex.of(outline);
        for (int i = 0; i < vertices.size(); i++) {
            Marker marker = i == 0 ? start : i == vertices.size() - 1 ? end : mid;
            if (marker != null) {
                nodes.add(marker.at(vertices.get(i), i == 0));
            }
        }
        return nodes;
    }

    /** A marker with its reference point at the origin. */
    private record Marker(Node node, String orient) {
        Node at(PathVertex vertex, boolean first) {
            Quantity fixed = Quantity.parse(orient);
            double degrees = fixed != null
                    ? (fixed.unit().equals("rad") ? Math.toDegrees(fixed.number()) : fixed.number())
                    : vertex.degrees() + (first && orient.equals("auto-start-reverse") ? 180 : 0);
            return node.transformed(Transform.rotation(degrees).thenMove(vertex.x(), vertex.y()));
        }
    }

    private static @Nullable Marker marker(
            String property, ElementScope shape, double strokeWidth, ElementResolver resolver) {
        List<String> links = CssDeclarations.links(shape.style().get(property, "none"));
        Element element = links.isEmpty() ? null : resolver.follow(links.get(0), property, shape);
        if (element == null) {
            return null;
        }
        Problems problems = resolver.problems();
        ElementScope scope = resolver.visit(element, shape).marking(shape);
        Box room = new Box(
                0, 0, scope.horizontal("markerWidth", "3", problems), scope.vertical("markerHeight", "3", problems));
        if (!room.hasArea()) {
            return null;
        }
        Box viewBox = AspectRatioFit.viewBox(scope.style());
        Box shown = viewBox == null ? room : viewBox;
        Transform fit = AspectRatioFit.of(scope.style(), problems).place(shown, room);
        ElementScope inner = scope.withViewport(shown.size());
        Node content = resolver.contentOf(inner).transformed(fit);
        double x = inner.horizontal("refX", "0", problems);
        double y = inner.vertical("refY", "0", problems);
        double scale = scope.style().own("markerUnits", "").equals("userSpaceOnUse") ? 1 : strokeWidth;
        Transform toVertex = Transform.translation(-fit.x(x, y), -fit.y(x, y)).then(Transform.scaling(scale, scale));
        Effects clip = scope.overflows() ? Effects.NONE : Effects.NONE.withClip(Outline.of(room));
        return new Marker(
                Group.of(toVertex, List.of(content), clip), scope.style().own("orient", "0"));
    }
}
