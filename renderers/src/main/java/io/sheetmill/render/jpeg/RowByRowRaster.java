package io.sheetmill.render.jpeg;

import java.awt.Point;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A raster whose rows are made as they are read, so that it is never in memory as a whole. */
final class RowByRowRaster extends WritableRaster {
    private final Samples samples;

    RowByRowRaster(SampleRows rows) {
        this(new Samples(rows), rows);
    }

    private RowByRowRaster(Samples samples, SampleRows rows) {
        super(layout(rows, rows.height()), samples, new Point());
        this.samples = samples;
    }

    private static PixelInterleavedSampleModel layout(SampleRows rows, int height) {
        return new PixelInterleavedSampleModel(
                DataBuffer.TYPE_BYTE,
                rows.width(),
                height,
                rows.channels(),
                rows.channels() * rows.width(),
                IntStream.range(0, rows.channels()).toArray());
    }

    /** Gives a single row, which is what the encoder asks for, in a form that can be copied whole. */
    @Override
    public Raster createChild(int x, int y, int width, int height, int toX, int toY, int @Nullable [] channels) {
        if (height > 1) {
            return super.createChild(x, y, width, height, toX, toY, channels);
        }
        samples.read(y);
        return samples.row.createChild(x, 0, width, height, toX, toY, channels);
    }

    private static final class Samples extends DataBuffer {
        private final SampleRows rows;
        private final byte[] bytes;
        private final Raster row;
        private int lastRead = -1;

        Samples(SampleRows rows) {
            super(TYPE_BYTE, rows.width() * rows.height() * rows.channels());
            this.rows = rows;
            this.bytes = new byte[rows.width() * rows.channels()];
            this.row = Raster.createRaster(layout(rows, 1), new DataBufferByte(bytes, bytes.length), null);
        }

        void read(int y) {
            if (y != lastRead) {
                lastRead = y;
                rows.source().read(y, bytes);
            }
        }

        @Override
        public int getElem(int bank, int index) {
            read(index / bytes.length);
            return bytes[index % bytes.length] & 0xff;
        }

        @Override
        public void setElem(int bank, int index, int value) {
            throw new UnsupportedOperationException("the picture is only for reading");
        }
    }
}
