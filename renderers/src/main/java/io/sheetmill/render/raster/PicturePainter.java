package io.sheetmill.render.raster;

import io.sheetmill.cache.DiskCache;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Excerpt;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.PixelRect;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Transform;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Draws a picture. It is first scaled down, cleanly, to the size at which it shows. An upright one is snapped to whole
 * pixels, and so needs no second sampling. Only the part that shows is decoded.
 */
final class PicturePainter {
    /** A smaller picture is decoded about as soon as a file is read. */
    private static final int LEAST_KEPT_PIXELS = 1 << 16;

    private final Picture picture;
    private final DiskCache kept;
    private final Excerpt excerpt;

    /** Where the excerpt's part lies. */
    private final Transform unitToPixels;

    private final BandScopedValue<Pixels> decoded;

    PicturePainter(Picture picture, Transform toPixels, PixelRect bounds, DiskCache kept) {
        Transform whole = snapped(picture.placement().then(toPixels));
        Bitmap bitmap = picture.bitmap();
        Excerpt all = Excerpt.whole((int) Math.max(1, Math.min(bitmap.width(), Math.ceil(whole.scaleX()))), (int)
                Math.max(1, Math.min(bitmap.height(), Math.ceil(whole.scaleY()))));
        this.picture = picture;
        this.kept = kept;
        this.excerpt = whole.isInvertible() ? all.within(whole.inverse().apply(bounds.toBox())) : all;
        this.unitToPixels = isOneToOne(whole, all.width(), all.height())
                ? Transform.onto(excerpt.part().toBox()).thenMove(whole.e(), whole.f())
                : excerpt.place().then(whole);
        this.decoded = new BandScopedValue<>(bounds, this::decode);
    }

    private Pixels decode() {
        Bitmap bitmap = picture.bitmap();
        long bytes = Integer.BYTES * excerpt.part().area();
        if (!kept.takes(bytes) || (long) bitmap.width() * bitmap.height() < LEAST_KEPT_PIXELS) {
            return bitmap.decode(excerpt);
        }
        long key = new Fingerprint("pixels", bitmap, excerpt).value();
        ByteBuffer stored = kept.read(key).orElse(null);
        if (stored != null) {
            Pixels pixels = new Pixels(excerpt.part().width(), excerpt.part().height());
            stored.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(pixels.argb());
            return pixels;
        }
        Pixels pixels = bitmap.decode(excerpt);
        byte[] copy = new byte[(int) bytes];
        ByteBuffer.wrap(copy).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(pixels.argb());
        kept.write(key, copy);
        return pixels;
    }

    private static boolean isOneToOne(Transform unitToPixels, int width, int height) {
        return unitToPixels.b() == 0
                && unitToPixels.c() == 0
                && unitToPixels.a() == width
                && unitToPixels.d() == height;
    }

    private static Transform snapped(Transform exact) {
        Box box = exact.apply(Box.UNIT);
        PixelRect whole = PixelRect.nearest(box);
        if (!exact.keepsAxes() || whole.isEmpty()) {
            return exact;
        }
        Transform near = exact.then(Transform.onto(box).inverse()).then(Transform.onto(whole.toBox()));
        return new Transform(
                Math.rint(near.a()),
                Math.rint(near.b()),
                Math.rint(near.c()),
                Math.rint(near.d()),
                Math.rint(near.e()),
                Math.rint(near.f()));
    }

    /** Returns the pixel that lies {@code share / 256} of the way from one to the other. */
    static int between(int from, int to, int share) {
        int redBlue = (from & 0xff00ff) * (256 - share) + (to & 0xff00ff) * share + 0x800080;
        int alphaGreen = ((from >>> 8) & 0xff00ff) * (256 - share) + ((to >>> 8) & 0xff00ff) * share + 0x800080;
        return ((redBlue >>> 8) & 0xff00ff) | (alphaGreen & 0xff00ff00);
    }

    void paint(Canvas canvas) {
        Pixels pixels = decoded.getFor(canvas);
        Transform t = unitToPixels;
        if (isOneToOne(t, pixels.width(), pixels.height())) {
            PixelRect place = new PixelRect(0, 0, pixels.width(), pixels.height()).moved((int) t.e(), (int) t.f());
            canvas.composite(new Canvas(place, pixels.argb()), BlendMode.NORMAL);
        } else {
            stretch(pixels, unitToPixels, picture.isSmooth(), canvas);
        }
    }

    /** Draws {@code pixels} over the parallelogram that {@code unitToPixels} makes of the unit square. */
    static void stretch(Pixels pixels, Transform unitToPixels, boolean smooth, Canvas canvas) {
        Transform toSource = unitToPixels.inverse().then(Transform.scaling(pixels.width(), pixels.height()));
        Graphics2D graphics = canvas.newGraphics();
        graphics.setPaint(new ShaderPaint(new Sampler(pixels, toSource, smooth), canvas.area()));
        graphics.fill(unitToPixels.toAwt().createTransformedShape(new Rectangle(0, 0, 1, 1)));
        graphics.dispose();
    }

    private record Sampler(Pixels source, Transform toSource, boolean smooth) implements Shader {
        @Override
        public void shade(int x, int y, int[] row, int to, int count) {
            int[] argb = source.argb();
            int width = source.width();
            for (int i = 0; i < count; i++) {
                int u = fixed(toSource.x(x + i + 0.5, y + 0.5), width);
                int v = fixed(toSource.y(x + i + 0.5, y + 0.5), source.height());
                int upper = (v >> 8) * width + (u >> 8);
                int lower = (v & 0xff) == 0 ? upper : upper + width;
                int step = (u & 0xff) == 0 ? 0 : 1;
                row[to + i] = between(
                        between(argb[upper], argb[upper + step], u & 0xff),
                        between(argb[lower], argb[lower + step], u & 0xff),
                        v & 0xff);
            }
        }

        /** Returns a coordinate in 256ths of a pixel from the first pixel's centre, held within the picture. */
        private int fixed(double coordinate, int size) {
            int place = smooth ? (int) ((coordinate - 0.5) * 256 + 0.5) : (int) coordinate << 8;
            return Math.max(0, Math.min((size - 1) << 8, place));
        }
    }
}
