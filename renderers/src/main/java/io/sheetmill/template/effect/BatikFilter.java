package io.sheetmill.template.effect;

import static java.util.Objects.requireNonNull;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Transform;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import org.apache.batik.anim.dom.SVGDOMImplementation;
import org.apache.batik.bridge.Bridge;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.BridgeException;
import org.apache.batik.bridge.GVTBuilder;
import org.apache.batik.bridge.UserAgentAdapter;
import org.apache.batik.ext.awt.image.GraphicsUtil;
import org.apache.batik.gvt.CompositeGraphicsNode;
import org.apache.batik.gvt.FillShapePainter;
import org.apache.batik.gvt.GraphicsNode;
import org.apache.batik.gvt.ShapeNode;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;

/**
 * An SVG filter that Batik runs. Each run builds a tiny document of its own, so
 * threads share nothing: one rectangle with the filter, whose painter is then swapped for one that draws our pixels.
 *
 * @param pictures what its {@code feImage} elements show, by their links
 * @param geometry the bounds of the filtered element
 */
record BatikFilter(FilterElement filter, Map<String, FilterPicture> pictures, Box region, Box geometry) {
    private static final String SVG = SVGDOMImplementation.SVG_NAMESPACE_URI;

    /** Returns why Batik refuses {@code filter}, or null if it does not. */
    static @Nullable String faultOf(FilterElement filter, Map<String, FilterPicture> pictures) {
        try {
            new BatikFilter(filter, pictures, Box.UNIT, Box.UNIT).paint(new Pixels(1, 1), Transform.IDENTITY);
            return null;
        } catch (BridgeException | DOMException | IllegalArgumentException refusal) {
            // Batik's messages start with the place in our own document, which means nothing to the user.
            return String.valueOf(refusal.getMessage())
                    .replaceFirst("^.*:-?\\d+\\s+", "")
                    .replaceFirst("For input string: (\".*\")", "$1 is not a number")
                    .replaceAll("\\s+", " ")
                    .strip();
        } catch (ProblemException damagedPicture) {
            throw damagedPicture;
        } catch (RuntimeException failure) {
            return "one of its primitives is incomplete";
        }
    }

    Pixels apply(Pixels source, Transform toPixels) {
        try {
            return paint(source, toPixels);
        } catch (ProblemException damagedPicture) {
            throw damagedPicture;
        } catch (RuntimeException failure) { // Batik checks few values before it computes with them
            String hint = "look for extreme numbers in the template's filters";
            throw new ProblemException(
                    Problem.error(Origin.NOWHERE, "a filter cannot be computed with its values", hint), failure);
        }
    }

    private Pixels paint(Pixels source, Transform toPixels) {
        Pixels result = new Pixels(source.width(), source.height());
        if (!region.hasArea()) {
            return result;
        }
        ShapeNode node = build();
        node.setShapePainter(new SourcePainter(source, toPixels.inverse()));
        Graphics2D graphics = GraphicsUtil.createGraphics(result.asImage());
        graphics.clipRect(0, 0, source.width(), source.height());
        graphics.transform(toPixels.toAwt());
        node.paint(graphics);
        graphics.dispose();
        return result;
    }

    private ShapeNode build() {
        Document document = SVGDOMImplementation.getDOMImplementation().createDocument(SVG, "svg", null);
        append(filter.at(region).with("id", "f"), document.getDocumentElement());
        append(
                FilterElement.of("rect", "filter", "url(#f)").at(geometry.hasArea() ? geometry : region),
                document.getDocumentElement());
        BridgeContext context = new BridgeContext(new UserAgentAdapter()) {
            @Override
            public Bridge getBridge(org.w3c.dom.Element element) {
                return switch (element.getLocalName()) {
                    case "feBlend" -> new FeBlendBridge();
                    case "feImage" -> new FeImageBridge(requireNonNull(pictures.get(element.getAttribute("href"))));
                    default -> super.getBridge(element);
                };
            }
        };
        GraphicsNode node = new GVTBuilder().build(context, document);
        while (node instanceof CompositeGraphicsNode parent) {
            node = (GraphicsNode) parent.get(0);
        }
        return (ShapeNode) node;
    }

    private static void append(FilterElement filterElement, org.w3c.dom.Element parent) {
        org.w3c.dom.Element element = parent.getOwnerDocument().createElementNS(SVG, filterElement.name());
        filterElement.attributes().forEach((name, value) -> element.setAttributeNS(null, name, value));
        filterElement.children().forEach(child -> append(child, element));
        parent.appendChild(element);
    }

    private static final class SourcePainter extends FillShapePainter {
        private final Pixels source;
        private final Transform fromPixels;

        SourcePainter(Pixels source, Transform fromPixels) {
            super(new Rectangle());
            this.source = source;
            this.fromPixels = fromPixels;
        }

        @Override
        public void paint(Graphics2D graphics) {
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            graphics.drawImage(source.asImage(), fromPixels.toAwt(), null);
        }

        @Override
        public Shape getPaintedArea() {
            return getPaintedBounds2D();
        }

        @Override
        public Rectangle2D getPaintedBounds2D() {
            Box box = fromPixels.apply(new Box(0, 0, source.width(), source.height()));
            return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
        }
    }
}
