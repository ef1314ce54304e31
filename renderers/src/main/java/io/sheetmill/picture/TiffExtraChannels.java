package io.sheetmill.picture;

import java.awt.Transparency;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a TIFF's channels beyond its colours are: opacity, or spare, as a saved selection is. The reader takes some spare
 * ones for opacity, and some premultiplied colours for straight ones.
 *
 * @param kinds the file's number for each
 * @param patches what makes the reader take several for spare, since it misreads grey rows that have opacity and more
 */
record TiffExtraChannels(List<Integer> kinds, Map<Long, Byte> patches) {
    /** Leaves the channels as the reader gives them. */
    static final TiffExtraChannels NONE = new TiffExtraChannels(List.of(), Map.of());

    private static final int PREMULTIPLIED_ALPHA = 1;
    private static final int STRAIGHT_ALPHA = 2;
    private static final int MOST_CHANNELS = 0x100;

    static TiffExtraChannels read(PictureInputStream in, TiffDirectory.Entry entry) throws IOException {
        if (entry.count() <= 1) {
            return new TiffExtraChannels(List.of((int) entry.value()), Map.of());
        }
        long start = entry.count() > 2 ? entry.value() : entry.position() + 8;
        in.seek(start);
        List<Integer> kinds = new ArrayList<>();
        while (kinds.size() < Math.min(entry.count(), MOST_CHANNELS)) {
            kinds.add(in.readUnsignedShort());
        }
        return new TiffExtraChannels(List.copyOf(kinds), Map.of(start, (byte) 0, start + 1, (byte) 0));
    }

    boolean areAllSpare() {
        return !kinds.isEmpty() && alphaIndex() < 0;
    }

    /** Returns a view of {@code image} that has only its colours and its opacity. */
    BufferedImage applyTo(BufferedImage image) {
        ColorModel model = image.getColorModel();
        int colours = model.getNumColorComponents();
        int bands = image.getRaster().getNumBands();
        int alpha = alphaIndex();
        boolean hasAlpha = alpha >= 0;
        boolean isPremultiplied = hasAlpha && kinds.get(alpha) == PREMULTIPLIED_ALPHA;
        boolean isRight = bands == colours + (hasAlpha ? 1 : 0)
                && model.hasAlpha() == hasAlpha
                && model.isAlphaPremultiplied() == isPremultiplied;
        if (kinds.isEmpty() || isRight || bands <= colours + alpha) {
            return image;
        }
        int[] kept = IntStream.range(0, bands)
                .filter(band -> band < colours || band == colours + alpha)
                .toArray();
        WritableRaster raster =
                image.getRaster().createWritableChild(0, 0, image.getWidth(), image.getHeight(), 0, 0, kept);
        int transparency = hasAlpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE;
        return new BufferedImage(
                new ComponentColorModel(
                        model.getColorSpace(), hasAlpha, isPremultiplied, transparency, raster.getTransferType()),
                raster,
                isPremultiplied,
                null);
    }

    private int alphaIndex() {
        return IntStream.range(0, kinds.size())
                .filter(i -> kinds.get(i) == PREMULTIPLIED_ALPHA || kinds.get(i) == STRAIGHT_ALPHA)
                .findFirst()
                .orElse(-1);
    }
}
