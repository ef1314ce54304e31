package io.sheetmill.render.raster;

import io.sheetmill.scene.PixelRect;
import io.sheetmill.scene.Pixels;
import java.awt.PaintContext;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;

/**
 * Lets Java 2D fill with a {@link Shader}.
 *
 * @param area that of the canvas, whose top left pixel is Java 2D's origin
 */
record ShaderPaint(Shader shader, PixelRect area) implements java.awt.Paint {
    @Override
    public PaintContext createContext(
            ColorModel model,
            Rectangle deviceBounds,
            Rectangle2D userBounds,
            AffineTransform transform,
            RenderingHints hints) {
        return new Context();
    }

    @Override
    public int getTransparency() {
        return TRANSLUCENT;
    }

    private final class Context implements PaintContext {
        private Pixels tile = new Pixels(1, 1);
        private BufferedImage image = tile.asImage();

        @Override
        public ColorModel getColorModel() {
            return image.getColorModel();
        }

        @Override
        public Raster getRaster(int x, int y, int width, int height) {
            if (width > tile.width() || height > tile.height()) {
                tile = new Pixels(Math.max(width, tile.width()), Math.max(height, tile.height()));
                image = tile.asImage();
            }
            for (int row = 0; row < height; row++) {
                shader.shade(area.left() + x, area.top() + y + row, tile.argb(), row * tile.width(), width);
            }
            return image.getRaster();
        }

        @Override
        public void dispose() {}
    }
}
