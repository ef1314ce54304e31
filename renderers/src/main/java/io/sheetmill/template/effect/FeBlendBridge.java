package io.sheetmill.template.effect;

import io.sheetmill.css.Keywords;
import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Blending;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;
import java.awt.image.renderable.RenderContext;
import java.util.List;
import java.util.Map;
import org.apache.batik.bridge.AbstractSVGFilterPrimitiveElementBridge;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.SVGUtilities;
import org.apache.batik.ext.awt.image.GraphicsUtil;
import org.apache.batik.ext.awt.image.PadMode;
import org.apache.batik.ext.awt.image.renderable.AbstractColorInterpolationRable;
import org.apache.batik.ext.awt.image.renderable.Filter;
import org.apache.batik.ext.awt.image.renderable.FilterColorInterpolation;
import org.apache.batik.ext.awt.image.renderable.PadRable8Bit;
import org.apache.batik.ext.awt.image.rendered.BufferedImageCachableRed;
import org.apache.batik.ext.awt.image.rendered.CachableRed;
import org.apache.batik.ext.awt.image.rendered.PadRed;
import org.apache.batik.gvt.GraphicsNode;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Gives Batik an {@code feBlend} with all sixteen modes of CSS, where its own has the five of SVG 1.1. */
final class FeBlendBridge extends AbstractSVGFilterPrimitiveElementBridge {
    @Override
    public String getLocalName() {
        return "feBlend";
    }

    @Override
    @SuppressWarnings("rawtypes") // Batik's signature
    public Filter createFilter(
            BridgeContext context,
            Element primitive,
            Element filtered,
            GraphicsNode node,
            Filter input,
            Rectangle2D region,
            Map results) {
        Filter top = getIn(primitive, filtered, node, input, results, context);
        Filter bottom = getIn2(primitive, filtered, node, input, results, context);
        Filter blend = new Blend(top, bottom, Keywords.parse(primitive.getAttribute("mode"), BlendMode.NORMAL));
        handleColorInterpolationFilters(blend, primitive);
        Rectangle2D room = SVGUtilities.convertFilterPrimitiveRegion(
                primitive, filtered, node, blend.getBounds2D(), region, context);
        Filter cut = new PadRable8Bit(blend, room, PadMode.ZERO_PAD);
        updateFilterMap(primitive, cut, results);
        return cut;
    }

    @SuppressWarnings("unchecked") // Batik's getSources returns a raw Vector
    private static final class Blend extends AbstractColorInterpolationRable implements FilterColorInterpolation {
        private final Filter top;
        private final Filter bottom;
        private final BlendMode mode;

        Blend(Filter top, Filter bottom, BlendMode mode) {
            super(List.of(top, bottom));
            this.top = top;
            this.bottom = bottom;
            this.mode = mode;
        }

        @Override
        public @Nullable RenderedImage createRendering(RenderContext context) {
            Rectangle2D wanted = context.getAreaOfInterest() == null
                    ? getBounds2D()
                    : getBounds2D()
                            .createIntersection(context.getAreaOfInterest().getBounds2D());
            Rectangle area =
                    context.getTransform().createTransformedShape(wanted).getBounds();
            if (area.isEmpty()) {
                return null;
            }
            int[] over = pixelsOf(render(top, context, area));
            BufferedImage under = render(bottom, context, area);
            Blending.blend(mode, over, 0, pixelsOf(under), 0, over.length);
            return new BufferedImageCachableRed(under, area.x, area.y);
        }

        /** Returns premultiplied pixels in the colour space of this primitive. */
        private BufferedImage render(Filter source, RenderContext context, Rectangle area) {
            BufferedImage image = isColorSpaceLinear()
                    ? GraphicsUtil.makeLinearBufferedImage(area.width, area.height, true)
                    : new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_ARGB_PRE);
            RenderedImage rendering = source.createRendering(context);
            if (rendering != null) {
                CachableRed padded = new PadRed(convertSourceCS(rendering), area, PadMode.ZERO_PAD, null);
                ColorModel model = padded.getColorModel();
                WritableRaster raster = model.createCompatibleWritableRaster(area.width, area.height);
                padded.copyData(raster.createWritableTranslatedChild(area.x, area.y));
                GraphicsUtil.copyData(new BufferedImage(model, raster, model.isAlphaPremultiplied(), null), image);
            }
            return image;
        }

        private static int[] pixelsOf(BufferedImage image) {
            return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        }
    }
}
