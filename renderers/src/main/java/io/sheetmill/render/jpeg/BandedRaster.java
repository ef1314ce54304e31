package io.sheetmill.render.jpeg;

import io.sheetmill.render.raster.Scanlines;
import io.sheetmill.scene.Pixels;
import java.awt.Point;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.jspecify.annotations.Nullable;

/** A picture on white that is drawn a band at a time as it is read, so that it is never in memory as a whole. */
final class BandedRaster extends WritableRaster {
    private static final int ROWS = 16;
    private static final int CHANNELS = 3;
    private static final int WHITE = 0xffffffff;

    private final Samples samples;

    private BandedRaster(Samples samples, int width, int height) {
        super(layout(width, height), samples, new Point());
        this.samples = samples;
    }

    static BufferedImage imageOf(Scanlines picture) {
        ColorModel rgb = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_sRGB), false, false, Transparency.OPAQUE, DataBuffer.TYPE_BYTE);
        return new BufferedImage(
                rgb, new BandedRaster(new Samples(picture), picture.width(), picture.height()), false, null);
    }

    private static PixelInterleavedSampleModel layout(int width, int height) {
        return new PixelInterleavedSampleModel(
                DataBuffer.TYPE_BYTE, width, height, CHANNELS, CHANNELS * width, new int[] {0, 1, 2});
    }

    /** Gives a single row, which is what the encoder asks for, in a form that can be copied whole. */
    @Override
    public Raster createChild(int x, int y, int width, int height, int toX, int toY, int @Nullable [] channels) {
        if (height > 1) {
            return super.createChild(x, y, width, height, toX, toY, channels);
        }
        samples.drawBandOf(y);
        return samples.band.createChild(x, y % ROWS, width, height, toX, toY, channels);
    }

    private static final class Samples extends DataBuffer {
        private final Scanlines picture;
        private final int[] argb;
        private final byte[] rgb;
        private final Raster band;
        private int top = -1;

        Samples(Scanlines picture) {
            super(TYPE_BYTE, picture.width() * picture.height() * CHANNELS);
            this.picture = picture;
            this.argb = new int[picture.width() * ROWS];
            this.rgb = new byte[argb.length * CHANNELS];
            this.band = Raster.createRaster(layout(picture.width(), ROWS), new DataBufferByte(rgb, rgb.length), null);
        }

        void drawBandOf(int y) {
            if (top == y - y % ROWS) {
                return;
            }
            top = y - y % ROWS;
            picture.draw(top, Math.min(picture.height(), top + ROWS), argb);
            for (int i = 0; i < argb.length; i++) {
                int pixel = Pixels.over(argb[i], WHITE);
                rgb[CHANNELS * i] = (byte) (pixel >> 16);
                rgb[CHANNELS * i + 1] = (byte) (pixel >> 8);
                rgb[CHANNELS * i + 2] = (byte) pixel;
            }
        }

        @Override
        public int getElem(int bank, int index) {
            drawBandOf(index / (picture.width() * CHANNELS));
            return rgb[index % rgb.length] & 0xff;
        }

        @Override
        public void setElem(int bank, int index, int value) {
            throw new UnsupportedOperationException("the picture is only for reading");
        }
    }
}
