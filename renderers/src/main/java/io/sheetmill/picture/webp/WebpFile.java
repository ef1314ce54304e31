package io.sheetmill.picture.webp;

import io.sheetmill.scene.Pixels;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

/** A WebP file: lossy or lossless, with or without alpha, still or animated. Threads may share one. */
public final class WebpFile {
    private static final int RIFF_HEADER_BYTES = 12;
    private static final int ANIMATION_FLAG = 2;
    private static final int ANIMATION_FRAME_HEADER_BYTES = 16;

    /** The longest side that a frame can have. A canvas may claim a thousand times more, which no encoder writes. */
    private static final int LONGEST_SIDE = 1 << 14;

    private final int width;
    private final int height;
    private final Frame frame;
    private final int frameLeft;
    private final int frameTop;
    private final Chunk exif;
    private final Chunk profile;

    private WebpFile(Chunk chunks) throws IOException {
        Chunk first = chunks.firstChild();
        boolean extended = first.name().equals("VP8X");
        boolean animated = extended && (first.byteAt(0) & ANIMATION_FLAG) != 0;
        Chunk extensions = extended ? chunks : chunks.part(0, 0);
        exif = extensions.child("EXIF");
        profile = extensions.child("ICCP");
        if (animated) {
            Chunk placed = chunks.child("ANMF");
            if (placed.name().isEmpty()) {
                throw new IOException("its animation has no frame");
            }
            Chunk parts = placed.from(ANIMATION_FRAME_HEADER_BYTES);
            frame = Frame.in(parts, parts.child("ALPH"));
            frameLeft = 2 * placed.number(0, 3);
            frameTop = 2 * placed.number(3, 3);
        } else {
            frame = Frame.in(chunks, extensions.child("ALPH"));
            frameLeft = 0;
            frameTop = 0;
        }
        width = extended ? first.number(4, 3) + 1 : frame.width();
        height = extended ? first.number(7, 3) + 1 : frame.height();
        boolean fits = animated
                ? frameLeft + frame.width() <= width && frameTop + frame.height() <= height
                : frame.width() == width && frame.height() == height;
        if (!fits) {
            throw new IOException("it is not the size that its header says");
        } else if (Math.max(width, height) > LONGEST_SIDE) {
            throw new IOException("its canvas has a side of more than " + LONGEST_SIDE + " pixels");
        }
    }

    /**
     * Parses the container, and keeps {@code file}, which must not change afterwards.
     *
     * @throws EOFException if the file is cut short
     * @throws IOException if it is damaged in another way
     */
    public static WebpFile read(byte[] file) throws IOException {
        if (file.length < RIFF_HEADER_BYTES) {
            throw new EOFException("it is cut short");
        } else if (!hasText(file, 0, "RIFF") || !hasText(file, 8, "WEBP")) {
            throw new IOException("it is not a WebP file");
        }
        Chunk whole = new Chunk("RIFF", file, 0, file.length);
        long end = Integer.toUnsignedLong(whole.number(4, 4)) + 8;
        if (end > file.length) {
            throw new EOFException("it is cut short");
        }
        return new WebpFile(whole.part(RIFF_HEADER_BYTES, (int) end - RIFF_HEADER_BYTES));
    }

    private static boolean hasText(byte[] bytes, int offset, String text) {
        return bytes.length >= offset + text.length()
                && new String(bytes, offset, text.length(), StandardCharsets.ISO_8859_1).equals(text);
    }

    /** Returns the width of the canvas. */
    public int width() {
        return width;
    }

    /** Returns the height of the canvas. */
    public int height() {
        return height;
    }

    /** Returns the Exif chunk, or no bytes. */
    public byte[] exif() {
        return exif.copy();
    }

    /** Returns the ICC profile, which {@link #decode} does not apply, or no bytes. */
    public byte[] profile() {
        return profile.copy();
    }

    /** Returns roughly the most heap that {@link #decode} takes. */
    public long bytesNeeded() {
        return frame.bytesNeeded() + 2L * Integer.BYTES * width;
    }

    /**
     * Gives every row of the canvas from the top, as premultiplied ARGB in one array that is reused. Of an animation it
     * gives the first frame, on a transparent canvas.
     *
     * @throws IOException if the data is damaged, which may show only after some rows have been given
     */
    public void decode(Consumer<int[]> rows) throws IOException {
        RowDecoder decoder = frame.open();
        int[] frameRow = new int[frame.width()];
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            Arrays.fill(row, 0);
            if (y >= frameTop && y < frameTop + frame.height()) {
                decoder.next(frameRow);
                premultiply(frameRow, row);
            }
            rows.accept(row);
        }
    }

    private void premultiply(int[] frameRow, int[] row) {
        for (int x = 0; x < frameRow.length; x++) {
            row[frameLeft + x] = Pixels.premultiplied(frameRow[x]);
        }
    }
}
