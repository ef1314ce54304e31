package io.sheetmill.picture;

import io.sheetmill.scene.PixelRect;
import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;

/**
 * Decodes a bitmap with one of ImageIO's readers, in bounded memory.
 *
 * <p>A picture too large to hold is first thinned, as far as leaves several samples for each pixel of the result, and
 * then read in strips. Neither depends on the size of the heap, so the pixels do not either.
 *
 * @param frame the part that the file has pixels for; the rest is transparent
 * @param bytesPerPixel how much of the heap the reader needs, at most
 * @param patches bytes to replace, by position, to hide from the reader what is dealt with elsewhere
 * @param deepProfile what converts samples of 16 bits, before they are cut to 8 and lose their shadows
 */
record ImageIoDecoder(
        ImageIoFormat format,
        PixelRect frame,
        int bytesPerPixel,
        Map<Long, Byte> patches,
        TiffExtraChannels extraChannels,
        ColourProfile deepProfile)
        implements BitmapDecoder {
    private static final int STRIP_BYTES = 40 << 20;
    private static final int LEAST_SAMPLES_ACROSS = 3;

    /** How libjpeg and its callers word the faults after which they carry on with grey. */
    private static final List<String> FATAL_WARNINGS =
            List.of("truncated", "premature", "bad huffman code", "instead of rst");

    ImageIoDecoder(ImageIoFormat format, int width, int height, int bytesPerPixel, Map<Long, Byte> patches) {
        this(
                format,
                new PixelRect(0, 0, width, height),
                bytesPerPixel,
                patches,
                TiffExtraChannels.NONE,
                ColourProfile.SRGB);
    }

    @Override
    public int reduction(int most) {
        double strips = (double) frame.area() * bytesPerPixel / STRIP_BYTES;
        // Thinning would move the frame of a GIF, and a TIFF's strips can be read without those before them.
        return format == ImageIoFormat.GIF || format == ImageIoFormat.TIFF
                ? 1
                : Math.max(1, Math.min(most / LEAST_SAMPLES_ACROSS, (int) Math.ceil(Math.sqrt(strips))));
    }

    @Override
    public long bytesNeeded(int reduction, PixelRect part) {
        return (long) rowBytes(reduction) * Math.min(part.height(), stripRows(reduction));
    }

    @Override
    public void decode(PictureSource source, int reduction, PixelRect part, Consumer<int[]> rows) throws IOException {
        int width = thinned(frame.width(), reduction);
        int first = Math.max(part.top(), frame.top());
        int end = Math.min(part.bottom(), frame.top() + thinned(frame.height(), reduction));
        int[] row = new int[Math.max(part.right(), frame.left() + width)];
        for (int y = part.top(); y < part.bottom(); ) {
            int top = y - frame.top();
            int count = y < first || y >= end ? 0 : Math.min(stripRows(reduction), end - y);
            ArgbRowReader strip = count == 0
                    ? (index, empty, offset) -> {}
                    : ArgbRowReader.of(source.read(patches, in -> readStrip(in, reduction, top, count)), deepProfile);
            for (int index = 0; index < Math.max(1, count); index++, y++) {
                if (count == 0 || row.length > width) {
                    Arrays.fill(row, 0);
                }
                strip.read(index, row, frame.left());
                if (part.left() > 0) {
                    System.arraycopy(row, part.left(), row, 0, part.width());
                }
                rows.accept(row);
            }
        }
    }

    private BufferedImage readStrip(PictureInputStream in, int reduction, int top, int rows) throws IOException {
        ImageReader reader = format.newReader();
        try {
            List<String> warnings = new ArrayList<>();
            reader.addIIOReadWarningListener((input, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
            reader.setInput(in, false, true);
            BufferedImage strip = reader.read(0, request(reader, reduction, top, rows));
            for (String warning : warnings) {
                if (FATAL_WARNINGS.stream().anyMatch(warning::contains)) {
                    throw new IOException(warning);
                }
            }
            if (strip.getWidth() != thinned(frame.width(), reduction) || strip.getHeight() != rows) {
                throw new DamagedPictureException("it is not the size that its header says");
            }
            return extraChannels.applyTo(strip);
        } catch (RuntimeException failure) { // ImageIO's readers trip over bad data in every way
            throw new IOException(failure);
        } finally {
            reader.dispose();
        }
    }

    private ImageReadParam request(ImageReader reader, int reduction, int top, int rows) {
        ImageReadParam request = reader.getDefaultReadParam();
        if (rows < thinned(frame.height(), reduction)) {
            request.setSourceRegion(new Rectangle(0, top * reduction, frame.width(), (rows - 1) * reduction + 1));
        }
        request.setSourceSubsampling(reduction, reduction, 0, 0);
        if (format == ImageIoFormat.JPEG && bytesPerPixel == 3) {
            // In libjpeg's own order of channels rows are copied whole; in the default order, a sample at a time.
            ColorSpace rgb = ColorSpace.getInstance(ColorSpace.CS_sRGB);
            ImageTypeSpecifier type =
                    ImageTypeSpecifier.createInterleaved(rgb, new int[] {0, 1, 2}, DataBuffer.TYPE_BYTE, false, false);
            request.setDestination(type.createBufferedImage(thinned(frame.width(), reduction), rows));
        }
        return request;
    }

    private int rowBytes(int reduction) {
        return (int) Math.min(Integer.MAX_VALUE, (long) thinned(frame.width(), reduction) * bytesPerPixel);
    }

    private int stripRows(int reduction) {
        return Math.max(1, STRIP_BYTES / rowBytes(reduction));
    }

    private static int thinned(int length, int reduction) {
        return (length + reduction - 1) / reduction;
    }
}
