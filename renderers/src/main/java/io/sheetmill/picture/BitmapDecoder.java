package io.sheetmill.picture;

import io.sheetmill.scene.Pixels;
import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;

/**
 * Decodes one bitmap to one size in bounded memory.
 *
 * <p>A picture too large to hold is first thinned, as far as leaves several samples for each pixel of the result, and
 * then read in strips. Neither depends on the size of the heap, so the pixels do not either.
 */
final class BitmapDecoder {
    private static final int STRIP_BYTES = 40 << 20;
    private static final int LEAST_SAMPLES_ACROSS = 3;

    /** How libjpeg and its callers word the faults after which they carry on with grey. */
    private static final List<String> FATAL_WARNINGS =
            List.of("truncated", "premature", "bad huffman code", "instead of rst");

    private final PictureSource source;
    private final BitmapHeader header;
    private final int width;
    private final int height;
    private final int step;
    private final Rectangle frame;
    private final int stripRows;

    BitmapDecoder(PictureSource source, BitmapHeader header, int width, int height) {
        this.source = source;
        this.header = header;
        this.width = width;
        this.height = height;
        this.step = stepFor(header, width, height);
        Rectangle full = header.frame();
        this.frame = new Rectangle(full.x, full.y, thinned(full.width), thinned(full.height));
        long rowsThatFit = STRIP_BYTES / ((long) frame.width * header.bytesPerPixel());
        // The WebP reader holds the whole picture, whatever part it is asked for.
        this.stripRows = header.format() == BitmapFormat.WEBP
                ? frame.height
                : (int) Math.max(1, Math.min(frame.height, rowsThatFit));
    }

    private static int stepFor(BitmapHeader header, int width, int height) {
        if (header.format() == BitmapFormat.WEBP || header.format() == BitmapFormat.GIF) {
            return 1; // thinning saves nothing for the one, and would move the frame of the other
        }
        double strips = (double) header.width() * header.height() * header.bytesPerPixel() / STRIP_BYTES;
        int most = Math.min(header.width() / width, header.height() / height) / LEAST_SAMPLES_ACROSS;
        return Math.max(1, Math.min(most, (int) Math.ceil(Math.sqrt(strips))));
    }

    /** Returns roughly how much of the heap {@link #decode} takes. */
    long bytesNeeded() {
        long strip = (long) frame.width * stripRows * header.bytesPerPixel();
        long rows = 32L * header.width();
        return strip + rows + (long) Integer.BYTES * width * height;
    }

    Pixels decode() throws IOException {
        Pixels result = new Pixels(width, height);
        Consumer<int[]> scaler = Downscaler.into(result, thinned(header.width()), thinned(header.height()));
        int[] row = new int[thinned(header.width())];
        repeat(scaler, row, frame.y);
        for (int top = 0; top < frame.height; top += stripRows) {
            feedStrip(top, Math.min(stripRows, frame.height - top), row, scaler);
        }
        Arrays.fill(row, 0);
        repeat(scaler, row, thinned(header.height()) - frame.y - frame.height);
        header.profile().convert(result);
        return result;
    }

    private static void repeat(Consumer<int[]> scaler, int[] row, int times) {
        for (int i = 0; i < times; i++) {
            scaler.accept(row);
        }
    }

    private void feedStrip(int top, int rows, int[] row, Consumer<int[]> scaler) throws IOException {
        BufferedImage strip = source.read(header.patches(), in -> readStrip(in, top, rows));
        if (strip.getWidth() != frame.width || strip.getHeight() != rows) {
            throw new DamagedPictureException("it is not the size that its header says");
        }
        ArgbRowReader decoded = ArgbRowReader.of(strip);
        for (int y = 0; y < rows; y++) {
            decoded.read(y, row, frame.x);
            scaler.accept(row);
        }
    }

    private BufferedImage readStrip(PictureInputStream in, int top, int rows) throws IOException {
        ImageReader reader = header.format().newReader();
        try {
            List<String> warnings = new ArrayList<>();
            reader.addIIOReadWarningListener((input, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
            reader.setInput(in, false, true);
            BufferedImage strip = reader.read(0, request(reader, top, rows));
            for (String warning : warnings) {
                if (FATAL_WARNINGS.stream().anyMatch(warning::contains)) {
                    throw new IOException(warning);
                }
            }
            return strip;
        } finally {
            reader.dispose();
        }
    }

    private ImageReadParam request(ImageReader reader, int top, int rows) {
        ImageReadParam request = reader.getDefaultReadParam();
        if (rows < frame.height) {
            request.setSourceRegion(new Rectangle(0, top * step, header.frame().width, (rows - 1) * step + 1));
        }
        request.setSourceSubsampling(step, step, 0, 0);
        if (header.format() == BitmapFormat.RGB_JPEG) {
            // In libjpeg's own order of channels rows are copied whole; in the default order, a sample at a time.
            ColorSpace rgb = ColorSpace.getInstance(ColorSpace.CS_sRGB);
            ImageTypeSpecifier type =
                    ImageTypeSpecifier.createInterleaved(rgb, new int[] {0, 1, 2}, DataBuffer.TYPE_BYTE, false, false);
            request.setDestination(type.createBufferedImage(frame.width, rows));
        }
        return request;
    }

    private int thinned(int length) {
        return (length + step - 1) / step;
    }
}
