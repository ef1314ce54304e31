package io.sheetmill.render.pdf.resource;

import io.sheetmill.files.BlockConsumer;
import io.sheetmill.render.jpeg.JpegEncoder;
import io.sheetmill.render.jpeg.SampleRows;
import io.sheetmill.render.pdf.colour.ColourModel;
import io.sheetmill.render.pdf.colour.ProcessColours;
import io.sheetmill.render.pdf.syntax.PdfFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The compressed channels of a PDF image, which wait in an {@link ImageSpool} to be written.
 *
 * @param isJpeg whether the colours are a JPEG; otherwise they are deflated, as the opacity always is
 * @param alpha null if every pixel is opaque
 */
public record ImageData(boolean isJpeg, PdfFile.Data colours, PdfFile.@Nullable Data alpha) {
    /** PNG's filter that stores each byte as its difference from the one above. */
    static final int UP = 2;

    private static final int LEVEL = 3;
    private static final int BUFFER_BYTES = 1 << 14;
    private static final int HEADER_BYTES = 1 + Integer.BYTES;

    /** Compresses without loss. In {@code grainy} colours, looking for repeats takes most of the time and finds few. */
    public static ImageData lossless(ImageChannels channels, boolean grainy, ImageSpool spool) throws IOException {
        return new ImageData(false, deflate(channels.colours(), grainy, spool), alphaOf(channels, spool));
    }

    /** Compresses the colours as a JPEG, unless they are inks and that would break their limit. */
    public static ImageData jpeg(ImageChannels channels, ColourModel model, int quality, ImageSpool spool)
            throws IOException {
        if (model instanceof ProcessColours press) {
            byte[] inks = InkLimitedJpeg.of(channels.colours(), quality, press.limit())
                    .orElse(null);
            return inks == null
                    ? lossless(channels, true, spool)
                    : new ImageData(true, spool.add(ByteBuffer.wrap(inks)), alphaOf(channels, spool));
        }
        ImageSpool.Entry colours = spool.newEntry();
        try (OutputStream out = colours.output()) {
            JpegEncoder.write(channels.colours(), quality, out);
        }
        return new ImageData(true, colours, alphaOf(channels, spool));
    }

    /** Takes back what {@link #toBytes} gave. */
    public static ImageData fromBytes(ByteBuffer bytes, ImageSpool spool) throws IOException {
        int colours = bytes.getInt(1);
        int alpha = bytes.limit() - HEADER_BYTES - colours;
        return new ImageData(
                bytes.get(0) != 0,
                spool.add(bytes.slice(HEADER_BYTES, colours)),
                alpha == 0 ? null : spool.add(bytes.slice(HEADER_BYTES + colours, alpha)));
    }

    /** Returns how many bytes {@link #toBytes} gives. */
    public long length() {
        return HEADER_BYTES + colours.length() + (alpha == null ? 0 : alpha.length());
    }

    public byte[] toBytes() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length()));
        bytes.put((byte) (isJpeg ? 1 : 0)).putInt((int) colours.length());
        try (OutputStream out = BlockConsumer.buffered(1, bytes::put)) {
            colours.copyTo(out);
            if (alpha != null) {
                alpha.copyTo(out);
            }
        }
        return bytes.array();
    }

    private static PdfFile.@Nullable Data alphaOf(ImageChannels channels, ImageSpool spool) throws IOException {
        SampleRows alpha = channels.alpha();
        return alpha == null ? null : deflate(alpha, false, spool);
    }

    private static PdfFile.Data deflate(SampleRows rows, boolean grainy, ImageSpool spool) throws IOException {
        ImageSpool.Entry entry = spool.newEntry();
        Deflater deflater = new Deflater(LEVEL);
        deflater.setStrategy(grainy ? Deflater.HUFFMAN_ONLY : Deflater.DEFAULT_STRATEGY);
        try (OutputStream out = new DeflaterOutputStream(entry.output(), deflater, BUFFER_BYTES)) {
            byte[][] lastTwo = new byte[2][rows.width() * rows.channels()];
            byte[] predicted = new byte[1 + lastTwo[0].length];
            for (int y = 0; y < rows.height(); y++) {
                rows.source().read(y, lastTwo[y % 2]);
                predict(lastTwo[y % 2], lastTwo[(y + 1) % 2], predicted);
                out.write(predicted);
            }
        } finally {
            deflater.end();
        }
        return entry;
    }

    private static void predict(byte[] row, byte[] above, byte[] predicted) {
        for (int i = 0; i < row.length; i++) {
            predicted[i] = (byte) (row[i] - above[i]);
        }
        System.arraycopy(predicted, 0, predicted, 1, row.length);
        predicted[0] = UP;
    }
}
