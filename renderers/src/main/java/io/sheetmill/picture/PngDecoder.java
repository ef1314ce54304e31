package io.sheetmill.picture;

import io.sheetmill.scene.PixelRect;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.util.function.Consumer;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * Decodes a PNG that is not interlaced, a row at a time.
 *
 * @param dataStart where the first {@code IDAT} chunk lies
 * @param dataBytes how much they hold in all
 */
record PngDecoder(int width, int height, PngPixelFormat format, long dataStart, long dataBytes)
        implements BitmapDecoder {
    /** A smaller file is not worth loading libdeflate for. */
    private static final int LEAST_LIBDEFLATE_BYTES = 1 << 18;

    /** It inflates all at once, which a larger picture has no room for. */
    private static final int MOST_LIBDEFLATE_BYTES = 24 << 20;

    private static final int BUFFER_BYTES = 1 << 15;

    /** Room for the pixel to the left of the first, which counts as zero. */
    private static final int MARGIN = 8;

    /** Fresh memory for each picture would cost a tenth of its time. */
    private static final ThreadLocal<SoftReference<byte[]>> LAST_BUFFER =
            ThreadLocal.withInitial(() -> new SoftReference<>(null));

    boolean suitsLibdeflate() {
        return dataBytes >= LEAST_LIBDEFLATE_BYTES && dataBytes + (rowBytes() + 1) * height <= MOST_LIBDEFLATE_BYTES;
    }

    @Override
    public long bytesNeeded(int reduction, PixelRect part) {
        return 2 * rowBytes() + (suitsLibdeflate() ? dataBytes + rowBytes() * height : 0);
    }

    @Override
    public void decode(PictureSource source, int reduction, PixelRect part, Consumer<int[]> rows) {
        source.consume(in -> {
            Inflater inflater = new Inflater();
            try {
                readRows(inflated(in, inflater), part, rows);
            } finally {
                inflater.end();
            }
        });
    }

    private InputStream inflated(PictureInputStream in, Inflater inflater) throws IOException {
        InputStream data = new DataChunks(in, dataStart);
        if (!suitsLibdeflate()) {
            return new InflaterInputStream(data, inflater, BUFFER_BYTES);
        }
        int count = (int) (rowBytes() + 1) * height;
        byte[] bytes = LAST_BUFFER.get().get();
        if (bytes == null || bytes.length < dataBytes + count) {
            bytes = new byte[(int) dataBytes + count];
            LAST_BUFFER.set(new SoftReference<>(bytes));
        }
        int length = data.readNBytes(bytes, 0, (int) dataBytes);
        return Libdeflate.inflate(bytes, length, count)
                ? new ByteArrayInputStream(bytes, length, count)
                : new InflaterInputStream(new ByteArrayInputStream(bytes, 0, length), inflater, BUFFER_BYTES);
    }

    private void readRows(InputStream filtered, PixelRect part, Consumer<int[]> rows) throws IOException {
        int length = Math.toIntExact(rowBytes());
        int step = (format.bitsPerPixel() + 7) / Byte.SIZE;
        // No filter looks to the right, so what lies there need not be undone.
        int end = MARGIN + (int) (((long) part.right() * format.bitsPerPixel() + 7) / Byte.SIZE);
        byte[][] lastTwo = new byte[2][MARGIN + length + MARGIN];
        int[] pixels = new int[part.width()];
        for (int y = 0; y < part.bottom(); y++) {
            byte[] row = lastTwo[y % 2];
            if (filtered.readNBytes(row, MARGIN - 1, length + 1) <= length) {
                throw new IOException("there are too few rows");
            }
            int filter = row[MARGIN - 1];
            row[MARGIN - 1] = 0;
            PngUnfilter.undo(filter, row, lastTwo[(y + 1) % 2], MARGIN, end, step);
            if (y >= part.top()) {
                format.unpack(row, MARGIN, part.left(), pixels);
                rows.accept(pixels);
            }
        }
    }

    private long rowBytes() {
        return ((long) width * format.bitsPerPixel() + 7) / Byte.SIZE;
    }

    /** The content of the {@code IDAT} chunks, joined. */
    private static final class DataChunks extends InputStream {
        private final PictureInputStream in;
        private long nextChunk;
        private long left;

        DataChunks(PictureInputStream in, long start) {
            this.in = in;
            this.nextChunk = start;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            while (left == 0) {
                in.seek(nextChunk);
                long length = in.readUnsignedInt();
                String type = in.readText(4);
                if (type.equals("IEND")) {
                    return -1;
                }
                left = type.equals("IDAT") ? length : 0;
                nextChunk += length + 12;
            }
            int count = (int) Math.min(most, left);
            in.readFully(into, from, count);
            left -= count;
            return count;
        }
    }
}
