package io.sheetmill.picture;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.PixelRect;
import java.io.EOFException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Reads the size, orientation and profile of a TIFF's first page. */
final class TiffHeaderReader {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int PHOTOMETRIC = 262;
    private static final int SAMPLES = 277;
    private static final int COMPRESSION = 259;
    private static final int EXTRA_SAMPLES = 338;
    private static final int PROFILE = 34_675;

    private static final int BLACK_IS_ZERO = 1;
    private static final int RGB = 2;
    private static final int PALETTE = 3;
    private static final int SEPARATED = 5;

    /** None, three for faxes, LZW, two of JPEG, two of Deflate, and PackBits. */
    private static final Set<Integer> KNOWN_COMPRESSIONS = Set.of(1, 2, 3, 4, 5, 6, 7, 8, 32_946, 32_773);

    private TiffHeaderReader() {}

    static BitmapHeader read(PictureInputStream in, String name, Problems problems) throws IOException {
        in.seek(0);
        boolean isBig = in.readText(4).contains("+");
        TiffDirectory tags = new TiffDirectory(in);
        if (isBig || !KNOWN_COMPRESSIONS.contains(tags.number(COMPRESSION, 1))) {
            throw new ProblemException(
                    "picture " + Problem.quote(name) + " is a BigTIFF or has a rare compression, which cannot be read",
                    "save it as a TIFF with LZW or ZIP compression, or as a PNG");
        } else if (tags.entry(WIDTH).isEmpty()) {
            throw new EOFException(); // the directory usually comes last
        }
        int samples = tags.number(SAMPLES, 1);
        int bits = tags.number(BITS, 1);
        if (tags.entry(BITS).filter(entry -> entry.count() > 2).isPresent()) {
            in.seek(Integer.toUnsignedLong(bits));
            bits = in.readUnsignedShort();
        }
        int photometric = tags.number(PHOTOMETRIC, BLACK_IS_ZERO);
        TiffExtraChannels extras = extraChannels(in, tags, photometric);
        int channels = photometric <= BLACK_IS_ZERO
                ? 1
                : photometric == SEPARATED && (samples == 4 || extras.areAllSpare()) ? 4 : 3;
        byte[] icc = new byte[0];
        Map<Long, Byte> hidden = new HashMap<>(extras.patches());
        TiffDirectory.Entry entry = tags.entry(PROFILE).orElse(null);
        // The reader itself converts inks that have an alpha channel.
        if (entry != null && (photometric != SEPARATED || channels == 4)) {
            in.seek(entry.value());
            icc = in.readBytes(entry.count());
            hidden.putAll(Map.of(entry.position(), (byte) 0xfe, entry.position() + 1, (byte) 0xfe)); // a private tag
        }
        ColourProfile profile = ColourProfile.of(icc, channels, name, problems);
        boolean isDeep = bits == Short.SIZE && channels < 4;
        PixelRect frame = new PixelRect(0, 0, tags.number(WIDTH, 0), tags.number(HEIGHT, 0));
        int bytesPerPixel = Math.max(1, Math.min(samples, 0x100) * Math.min(bits, Long.SIZE) / Byte.SIZE);
        return new BitmapHeader(
                frame.width(),
                frame.height(),
                samples != channels,
                tags.orientation(),
                isDeep ? ColourProfile.SRGB : profile,
                new ImageIoDecoder(
                        ImageIoFormat.TIFF,
                        frame,
                        bytesPerPixel,
                        Map.copyOf(hidden),
                        extras,
                        isDeep ? profile : ColourProfile.SRGB));
    }

    /** Opacity is left to the reader where that has to convert the colours. */
    private static TiffExtraChannels extraChannels(PictureInputStream in, TiffDirectory tags, int photometric)
            throws IOException {
        TiffDirectory.Entry entry = tags.entry(EXTRA_SAMPLES).orElse(null);
        if (entry == null || photometric == PALETTE) {
            return TiffExtraChannels.NONE;
        }
        TiffExtraChannels extras = TiffExtraChannels.read(in, entry);
        return photometric == BLACK_IS_ZERO || photometric == RGB || extras.areAllSpare()
                ? extras
                : TiffExtraChannels.NONE;
    }
}
