package io.sheetmill.template.effect;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Transform;
import java.awt.geom.Rectangle2D;
import org.apache.batik.ext.awt.image.GraphicsUtil;
import org.apache.batik.ext.awt.image.renderable.AffineRable8Bit;
import org.apache.batik.ext.awt.image.renderable.Filter;
import org.apache.batik.ext.awt.image.renderable.RedRable;

/** Gives Batik an {@code feImage} whose picture is already open, so that Batik itself never loads anything. */
final class FeImageBridge extends FilterPrimitiveBridge {
    private final FilterPicture picture;

    FeImageBridge(FilterPicture picture) {
        this.picture = picture;
    }

    @Override
    public String getLocalName() {
        return "feImage";
    }

    @Override
    Result draw(Invocation invocation) {
        Rectangle2D room = invocation.room(invocation.region());
        Bitmap bitmap = picture.bitmap();
        Transform place = picture.fit()
                .place(
                        new Box(0, 0, bitmap.width(), bitmap.height()),
                        new Box(room.getX(), room.getY(), room.getWidth(), room.getHeight()));
        Filter pixels = new RedRable(
                GraphicsUtil.wrap(bitmap.decode(bitmap.width(), bitmap.height()).asImage()));
        return new Result(new AffineRable8Bit(pixels, place.toAwt()), room);
    }
}
