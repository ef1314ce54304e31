package io.sheetmill.template.effect;

import java.awt.geom.Rectangle2D;
import java.util.Map;
import org.apache.batik.bridge.AbstractSVGFilterPrimitiveElementBridge;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.SVGUtilities;
import org.apache.batik.ext.awt.image.PadMode;
import org.apache.batik.ext.awt.image.renderable.Filter;
import org.apache.batik.ext.awt.image.renderable.PadRable8Bit;
import org.apache.batik.gvt.GraphicsNode;
import org.w3c.dom.Element;

/**
 * The base of the filter primitives that replace Batik's own. It cuts a primitive's output to its region, and records
 * it for later primitives.
 */
abstract class FilterPrimitiveBridge extends AbstractSVGFilterPrimitiveElementBridge {
    /** One use of the primitive, in a filter whose region is {@code region}. */
    record Invocation(
            BridgeContext context,
            Element primitive,
            Element filtered,
            GraphicsNode node,
            Filter input,
            Rectangle2D region,
            Map<?, ?> results) {
        Filter in() {
            return getIn(primitive, filtered, node, input, results, context);
        }

        Filter in2() {
            return getIn2(primitive, filtered, node, input, results, context);
        }

        /** Returns the primitive's own region, which is {@code otherwise} where it states none. */
        Rectangle2D room(Rectangle2D otherwise) {
            return SVGUtilities.convertFilterPrimitiveRegion(primitive, filtered, node, otherwise, region, context);
        }
    }

    /** What the primitive draws, and the region to which that is cut. */
    record Result(Filter drawing, Rectangle2D room) {}

    abstract Result draw(Invocation invocation);

    @Override
    @SuppressWarnings("rawtypes") // Batik's signature
    public final Filter createFilter(
            BridgeContext context,
            Element primitive,
            Element filtered,
            GraphicsNode node,
            Filter input,
            Rectangle2D region,
            Map results) {
        Result result = draw(new Invocation(context, primitive, filtered, node, input, region, results));
        Filter cut = new PadRable8Bit(result.drawing, result.room, PadMode.ZERO_PAD);
        updateFilterMap(primitive, cut, results);
        return cut;
    }
}
