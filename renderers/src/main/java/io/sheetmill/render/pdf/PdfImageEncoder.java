package io.sheetmill.render.pdf;

import io.sheetmill.css.Lengths;
import io.sheetmill.render.pdf.colour.ColourModel;
import io.sheetmill.render.pdf.colour.DeviceColours;
import io.sheetmill.render.pdf.resource.FlateImage;
import io.sheetmill.render.pdf.resource.ImageSpool;
import io.sheetmill.render.pdf.resource.JpegImage;
import io.sheetmill.render.pdf.resource.PdfResource;
import io.sheetmill.render.raster.Rasterizer;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Transform;
import java.io.Closeable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns pictures and filtered groups into PDF images, each once for all pages. Safe for many threads.
 *
 * <p>No image holds its data. A JPEG is read when it is written. Anything else is encoded by the first worker that
 * meets it, and waits in a temporary file.
 */
final class PdfImageEncoder implements Closeable {

    /** A larger filtered group is drawn at a lower resolution. */
    private static final double MOST_FILTERED_PIXELS = 1 << 24;

    /** A decoder's own copy of a pixel, and ours. */
    private static final int BYTES_PER_PIXEL = 8;

    /** An image, and the box that it fills. */
    record PlacedImage(PdfResource image, Box box) {}

    private final Rasterizer rasterizer;
    private final double dpi;
    private final boolean maySmooth;
    private final ImageSpool spool = new ImageSpool();
    private final Map<Long, ImageLock> encoded = new ConcurrentHashMap<>();
    private final int kilobytes =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 3 / 1024);
    /** Keeps many workers from decoding large pictures all at once. */
    private final Semaphore memory = new Semaphore(kilobytes, true);

    /** Makes images that ask a reader to smooth them only if {@code maySmooth}: PDF/X forbids it. */
    PdfImageEncoder(Rasterizer rasterizer, double dpi, boolean maySmooth) {
        this.maySmooth = maySmooth;
        this.rasterizer = rasterizer;
        this.dpi = dpi;
    }

    PdfResource of(Picture picture, ColourModel colours) {
        Bitmap bitmap = picture.bitmap();
        boolean smooth = maySmooth && picture.isSmooth();
        if (colours.passesThrough(bitmap.encoding())) {
            return new JpegImage(bitmap, smooth);
        }
        long key =
                new Fingerprint("decoded").add(bitmap).add(smooth).add(colours).value();
        return once(key, (long) bitmap.width() * bitmap.height(), () -> {
            Pixels pixels = bitmap.decode(bitmap.width(), bitmap.height());
            boolean jpeg = DeviceColours.RGB.passesThrough(bitmap.encoding());
            return FlateImage.encode(key, pixels, smooth, jpeg, colours, spool);
        });
    }

    /** Draws {@code region} of filtered nodes along their own axes, so that the result is the same wherever they go. */
    PlacedImage ofFiltered(
            List<Node> nodes, Filter filter, Box region, PageCoordinates coordinates, ColourModel colours) {
        double across = (float) coordinates.toPage().scaleX() * dpi / Lengths.POINTS_PER_INCH;
        double down = (float) coordinates.toPage().scaleY() * dpi / Lengths.POINTS_PER_INCH;
        double pixels = (region.width() * across + 2) * (region.height() * down + 2);
        double density = Math.min(1, Math.sqrt(MOST_FILTERED_PIXELS / pixels));
        Transform toGrid = Transform.scaling(across * density, down * density);
        Box exact = toGrid.apply(region);
        Box grid = Box.between(
                Math.floor(exact.x()), Math.floor(exact.y()), Math.ceil(exact.right()), Math.ceil(exact.bottom()));
        int width = (int) Math.max(1, grid.width());
        int height = (int) Math.max(1, grid.height());
        Transform toPixels = toGrid.thenMove(-grid.x(), -grid.y());

        Node whole = Group.of(Transform.IDENTITY, nodes, new Effects(filter, null, null, 1, BlendMode.NORMAL, false));
        long key = new Fingerprint("filtered", whole, toGrid, grid, colours).value();
        PdfResource image = once(key, (long) width * height, () -> {
            Pixels drawn = rasterizer.draw(whole, toPixels, width, height).toPixels();
            return FlateImage.encode(key, drawn, maySmooth, false, colours, spool);
        });
        return new PlacedImage(image, toGrid.inverse().apply(grid));
    }

    long spooledBytes() {
        return spool.length();
    }

    @Override
    public void close() {
        spool.close();
    }

    private PdfResource once(long key, long pixels, Supplier<PdfResource> encoding) {
        ImageLock lock = encoded.computeIfAbsent(key, unknown -> new ImageLock());
        synchronized (lock) {
            if (lock.image == null) {
                int share = (int) Math.min(kilobytes, pixels * BYTES_PER_PIXEL / 1024);
                memory.acquireUninterruptibly(share);
                try {
                    lock.image = encoding.get();
                } finally {
                    memory.release(share);
                }
            }
            return lock.image;
        }
    }

    /** A lock for one image, so that only the workers that need it wait for it. */
    private static final class ImageLock {
        private @Nullable PdfResource image;
    }
}
