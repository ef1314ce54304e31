package io.sheetmill.picture;

import io.sheetmill.scene.Pixels;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.function.Consumer;

/** Reads the rows of a decoded image as premultiplied ARGB or as four inks, however its ImageIO reader laid them out. */
interface ArgbRowReader {
    /** Writes row {@code y} into {@code row}, from {@code offset} on. */
    void read(int y, int[] row, int offset);

    /** Takes the profile that converts samples of 16 bits. Others stay in the file's colours. */
    static ArgbRowReader of(BufferedImage image, ColourProfile deepProfile) {
        ColorModel model = image.getColorModel();
        WritableRaster raster = image.getRaster();
        if (model instanceof IndexColorModel palette) {
            return indexed(raster, palette);
        }
        if (model instanceof ComponentColorModel) {
            ColorSpace space = model.getColorSpace();
            if (space.isCS_sRGB()
                    && !model.isAlphaPremultiplied()
                    && raster.getParent() == null
                    && raster.getDataBuffer() instanceof DataBufferByte buffer
                    && raster.getSampleModel() instanceof PixelInterleavedSampleModel layout) {
                return interleaved(buffer.getData(), layout);
            }
            // Java 2D takes grey for linear light and would brighten it; in a file it has the curve of sRGB.
            if (space.isCS_sRGB() || space.getType() == ColorSpace.TYPE_GRAY) {
                if (model.getComponentSize(0) <= Short.SIZE && raster.getTransferType() <= DataBuffer.TYPE_USHORT) {
                    return samples(raster, model, deepProfile);
                }
            } else if (space.getType() == ColorSpace.TYPE_CMYK && !model.hasAlpha()) {
                return inks(raster, model.getComponentSize(0) - Byte.SIZE);
            }
        }
        return (y, row, offset) -> {
            image.getRGB(0, y, image.getWidth(), 1, row, offset, image.getWidth());
            for (int x = offset; x < offset + image.getWidth(); x++) {
                row[x] = Pixels.premultiplied(row[x]);
            }
        };
    }

    private static ArgbRowReader indexed(WritableRaster raster, IndexColorModel model) {
        int[] palette = new int[Math.max(256, model.getMapSize())];
        model.getRGBs(palette);
        Arrays.setAll(palette, index -> Pixels.premultiplied(palette[index]));
        int[] indices = new int[raster.getWidth()];
        return (y, row, offset) -> {
            raster.getSamples(0, y, indices.length, 1, 0, indices);
            for (int x = 0; x < indices.length; x++) {
                row[offset + x] = palette[indices[x]];
            }
        };
    }

    private static ArgbRowReader interleaved(byte[] bytes, PixelInterleavedSampleModel layout) {
        int[] bands = layout.getBandOffsets();
        int red = bands[0];
        int green = bands[1];
        int blue = bands[2];
        int stride = layout.getPixelStride();
        int width = layout.getWidth();
        return (y, row, offset) -> {
            int start = y * layout.getScanlineStride();
            for (int x = 0, at = start; x < width; x++, at += stride) {
                row[offset + x] = 0xff000000
                        | (bytes[at + red] & 0xff) << 16
                        | (bytes[at + green] & 0xff) << 8
                        | (bytes[at + blue] & 0xff);
            }
            if (bands.length > 3) {
                for (int x = offset, at = start + bands[3]; x < offset + width; x++, at += stride) {
                    row[x] = Pixels.faded(row[x], bytes[at] & 0xff);
                }
            }
        };
    }

    private static ArgbRowReader inks(WritableRaster raster, int spareBits) {
        int[] samples = new int[raster.getWidth() * Integer.BYTES];
        return (y, row, offset) -> {
            raster.getPixels(0, y, raster.getWidth(), 1, samples);
            for (int i = 0; i < samples.length; i++) {
                row[offset + i / Integer.BYTES] = row[offset + i / Integer.BYTES] << 8 | samples[i] >> spareBits;
            }
        };
    }

    private static ArgbRowReader samples(WritableRaster raster, ColorModel model, ColourProfile deepProfile) {
        int bands = raster.getNumBands();
        int next = model.getNumColorComponents() == 1 ? 0 : 1;
        int full = (1 << model.getComponentSize(0)) - 1;
        int[] samples = new int[raster.getWidth() * bands];
        Consumer<int[]> toSrgb = deepProfile.convertingDeep(raster.getWidth(), bands, next);
        return (y, row, offset) -> {
            raster.getPixels(0, y, raster.getWidth(), 1, samples);
            for (int i = 0; model.isAlphaPremultiplied() && i < samples.length; i++) {
                int alpha = samples[i - i % bands + bands - 1];
                samples[i] = i % bands == bands - 1
                        ? alpha
                        : (int) Math.min(full, (long) samples[i] * full / Math.max(1, alpha));
            }
            toSrgb.accept(samples);
            for (int i = 0; full != 0xff && i < samples.length; i++) {
                samples[i] = (samples[i] * 0xff + full / 2) / full;
            }
            for (int at = 0, x = offset; at < samples.length; at += bands, x++) {
                int opaque = 0xff000000 | samples[at] << 16 | samples[at + next] << 8 | samples[at + 2 * next];
                row[x] = model.hasAlpha() ? Pixels.faded(opaque, samples[at + bands - 1]) : opaque;
            }
        };
    }
}
