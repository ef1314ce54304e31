package io.sheetmill.template.effect;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Transform;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import org.apache.batik.bridge.AbstractSVGFilterPrimitiveElementBridge;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.SVGUtilities;
import org.apache.batik.ext.awt.image.GraphicsUtil;
import org.apache.batik.ext.awt.image.PadMode;
import org.apache.batik.ext.awt.image.renderable.AffineRable8Bit;
import org.apache.batik.ext.awt.image.renderable.Filter;
import org.apache.batik.ext.awt.image.renderable.PadRable8Bit;
import org.apache.batik.ext.awt.image.renderable.RedRable;
import org.apache.batik.gvt.GraphicsNode;
import org.w3c.dom.Element;

/** Gives Batik an {@code feImage} whose picture is already open, so that Batik itself never loads anything. */
final class FeImageBridge extends AbstractSVGFilterPrimitiveElementBridge {
    private final FilterPicture picture;

    FeImageBridge(FilterPicture picture) {
        this.picture = picture;
    }

    @Override
    public String getLocalName() {
        return "feImage";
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
        Rectangle2D room =
                SVGUtilities.convertFilterPrimitiveRegion(primitive, filtered, node, region, region, context);
        Bitmap bitmap = picture.bitmap();
        Box within = new Box(room.getX(), room.getY(), room.getWidth(), room.getHeight());
        Transform place = picture.fit().place(new Box(0, 0, bitmap.width(), bitmap.height()), within);
        Filter pixels = new RedRable(
                GraphicsUtil.wrap(bitmap.decode(bitmap.width(), bitmap.height()).asImage()));
        Filter cut = new PadRable8Bit(new AffineRable8Bit(pixels, place.toAwt()), room, PadMode.ZERO_PAD);
        updateFilterMap(primitive, cut, results);
        return cut;
    }
}
