package io.sheetmill.render.raster;

import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Blending;
import io.sheetmill.scene.PixelRect;
import io.sheetmill.scene.Pixels;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** The pixels of one area of a picture, while they are being drawn. */
final class Canvas {
    private final PixelRect area;
    private final int[] pixels;
    private @Nullable BufferedImage image;

    /** Makes a transparent canvas. */
    Canvas(PixelRect area) {
        this(area, new int[Math.toIntExact(area.area())]);
    }

    Canvas(PixelRect area, int[] pixels) {
        this.area = area;
        this.pixels = pixels;
    }

    PixelRect area() {
        return area;
    }

    int[] pixels() {
        return pixels;
    }

    int indexOf(int x, int y) {
        return (y - area.top()) * area.width() + x - area.left();
    }

    Pixels toPixels() {
        return new Pixels(area.width(), area.height(), pixels);
    }

    /** Returns a new antialiasing graphics context in the picture's coordinates. */
    Graphics2D newGraphics() {
        if (image == null) {
            image = toPixels().asImage();
        }
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.translate(-area.left(), -area.top());
        return graphics;
    }

    /** Lays {@code source} over the part of this canvas that it overlaps. */
    void composite(Canvas source, BlendMode mode) {
        PixelRect both = area.intersection(source.area);
        for (int y = both.top(); y < both.bottom(); y++) {
            int from = source.indexOf(both.left(), y);
            int to = indexOf(both.left(), y);
            if (mode == BlendMode.NORMAL) {
                layOver(source.pixels, from, pixels, to, both.width());
            } else {
                Blending.blend(mode, source.pixels, from, pixels, to, both.width());
            }
        }
    }

    static void layOver(int[] source, int from, int[] target, int to, int count) {
        for (int i = 0; i < count; i++) {
            int pixel = source[from + i];
            if (pixel >>> 24 == 0xff) {
                target[to + i] = pixel;
            } else if (pixel != 0) {
                target[to + i] = Pixels.over(pixel, target[to + i]);
            }
        }
    }
}
