package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.jpeg.SampleRows;
import io.sheetmill.render.pdf.colour.ColourModel;
import io.sheetmill.render.pdf.colour.ProcessColours;
import io.sheetmill.scene.Pixels;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Splits the pixels of a {@link PixelGrid} into the channels of a PDF image: its colours, and its opacity. */
public record ImageChannels(SampleRows colours, @Nullable SampleRows alpha) {
    /** The side of the squares within which a JPEG mixes colours. */
    private static final int JPEG_UNIT = 16;

    /** Takes premultiplied pixels. If they are {@code forJpeg}, what is clear gets the mean colour that shows near it. */
    public static ImageChannels of(PixelGrid pixels, ColourModel model, boolean forJpeg) {
        int width = pixels.width();
        int[] row = new int[width];
        if (pixels.isOpaque()) {
            return new ImageChannels(
                    rowsOf(
                            pixels,
                            model.space().channels(),
                            (y, samples) -> model.convert(pixels.read(y, row), samples)),
                    null);
        }
        int[] above = new int[width];
        int[] below = new int[width];
        int[] straight = new int[width];
        int[] fill = new int[width / JPEG_UNIT + 1];
        SampleRows colours = rowsOf(pixels, model.space().channels(), (y, samples) -> {
            if (forJpeg && y % JPEG_UNIT == 0) {
                findMeans(pixels, y, row, fill);
            }
            straighten(pixels.read(y - 1, above), pixels.read(y, row), pixels.read(y + 1, below), fill, straight);
            model.convert(straight, samples);
        });
        return new ImageChannels(colours, rowsOf(pixels, 1, (y, samples) -> takeAlpha(pixels.read(y, row), samples)));
    }

    /** Takes pixels that are four inks, and keeps them but for the limit of the press. */
    public static ImageChannels ofInks(PixelGrid inks, ProcessColours press) {
        int[] row = new int[inks.width()];
        return new ImageChannels(
                rowsOf(inks, press.space().channels(), (y, samples) -> {
                    ByteBuffer.wrap(samples).asIntBuffer().put(inks.read(y, row));
                    press.limit().apply(samples);
                }),
                null);
    }

    private static SampleRows rowsOf(PixelGrid pixels, int channels, SampleRows.Source source) {
        return new SampleRows(pixels.width(), pixels.height(), channels, source);
    }

    /**
     * Undoes the premultiplication of a row. Readers smooth colour and opacity apart, so a clear pixel takes the colour
     * of a neighbour that shows: left black, it would darken the edge. Any other takes the {@code fill} of its square.
     */
    private static void straighten(int[] above, int[] row, int[] below, int[] fill, int[] straight) {
        for (int x = 0; x < row.length; x++) {
            int pixel = row[x];
            if (pixel == 0) {
                pixel = moreOpaque(x > 0 ? row[x - 1] : 0, x + 1 < row.length ? row[x + 1] : 0);
                pixel = moreOpaque(moreOpaque(pixel, above[x]), below[x]);
            }
            straight[x] = pixel == 0 ? fill[x / JPEG_UNIT] : Pixels.straight(pixel);
        }
    }

    /** Finds the mean colour that shows in each of a row of squares. */
    private static void findMeans(PixelGrid pixels, int top, int[] row, int[] means) {
        long[] sums = new long[means.length];
        for (int y = top; y < top + JPEG_UNIT; y++) {
            pixels.read(y, row);
            for (int x = 0; x < row.length; x++) {
                // Alpha, green, red and blue, in 16 bits each.
                sums[x / JPEG_UNIT] += (row[x] >>> 8 & 0xff00ffL) << 32 | (row[x] & 0xff00ff);
            }
        }
        Arrays.setAll(means, i -> {
            long alpha = Math.max(1, sums[i] >>> 48);
            long red = (sums[i] >> 16 & 0xffff) * 0xff / alpha;
            long green = (sums[i] >> 32 & 0xffff) * 0xff / alpha;
            long blue = (sums[i] & 0xffff) * 0xff / alpha;
            return (int) (red << 16 | green << 8 | blue);
        });
    }

    private static int moreOpaque(int one, int other) {
        return one >>> 24 >= other >>> 24 ? one : other;
    }

    private static void takeAlpha(int[] argb, byte[] samples) {
        for (int x = 0; x < argb.length; x++) {
            samples[x] = (byte) (argb[x] >>> 24);
        }
    }
}
