package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.jpeg.SampleRows;
import io.sheetmill.render.pdf.colour.ColourModel;
import io.sheetmill.render.pdf.colour.ProcessColours;
import io.sheetmill.scene.Pixels;
import org.jspecify.annotations.Nullable;

/** Splits the pixels of a {@link PixelGrid} into the channels of a PDF image: its colours, and its opacity. */
public record ImageChannels(SampleRows colours, @Nullable SampleRows alpha) {
    /** Takes premultiplied pixels. If they are {@code forJpeg}, what is clear gets the colours around it all the way. */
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
        SampleRows colours = rowsOf(pixels, model.space().channels(), (y, samples) -> {
            straighten(pixels.read(y - 1, above), pixels.read(y, row), pixels.read(y + 1, below), forJpeg, straight);
            model.convert(straight, samples);
        });
        return new ImageChannels(colours, rowsOf(pixels, 1, (y, samples) -> takeAlpha(pixels.read(y, row), samples)));
    }

    /** Takes pixels that are four inks, and keeps them but for the limit of the press. */
    public static ImageChannels ofInks(PixelGrid inks, ProcessColours press) {
        int[] row = new int[inks.width()];
        return new ImageChannels(
                rowsOf(inks, press.space().channels(), (y, samples) -> press.limit(inks.read(y, row), samples)), null);
    }

    private static SampleRows rowsOf(PixelGrid pixels, int channels, SampleRows.Source source) {
        return new SampleRows(pixels.width(), pixels.height(), channels, source);
    }

    /**
     * Undoes the premultiplication of a row. Readers smooth colour and opacity apart, so a clear pixel takes the colour
     * of a neighbour that shows: left black, it would darken the edge. JPEG mixes colours over a greater distance.
     */
    private static void straighten(int[] above, int[] row, int[] below, boolean forJpeg, int[] straight) {
        for (int x = 0; x < row.length; x++) {
            int pixel = row[x];
            if (pixel == 0) {
                pixel = moreOpaque(x > 0 ? row[x - 1] : 0, x + 1 < row.length ? row[x + 1] : 0);
                pixel = moreOpaque(moreOpaque(pixel, above[x]), below[x]);
            }
            if (pixel != 0 || !forJpeg) {
                straight[x] = Pixels.straight(pixel);
            } else if (x > 0 && straight[x] == 0) {
                straight[x] = straight[x - 1];
            }
        }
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
