package io.sheetmill.scene;

import java.nio.IntBuffer;
import java.util.function.Consumer;

/**
 * A picture file of which only the header has been read. Safe for many threads.
 *
 * <p>Its fingerprint comes from its content, so equal files are one bitmap. Reading throws a {@code ProblemException}
 * if the file turns out to be damaged.
 */
public interface Bitmap extends Fingerprinted {
    /** How the file is encoded, for the outputs that can embed it as it is or keep its inks. */
    enum Encoding {
        /** A JPEG in sRGB, baseline or progressive. */
        RGB_JPEG,
        /** The same with a single grey channel. */
        GREY_JPEG,
        /** A PNG of any kind. */
        PNG,
        /** An opaque picture in CMYK. */
        INKS,
        /** Anything that has to be decoded to come out right. */
        OTHER
    }

    /** Returns what to call it in a message. */
    String name();

    int width();

    int height();

    Encoding encoding();

    /** Returns how many bytes of the file this keeps on the heap, as it must if the file is a data URI. */
    default int heldBytes() {
        return 0;
    }

    /** Tells whether the file is a JPEG, in whatever colours. */
    default boolean isJpeg() {
        return false;
    }

    /** Returns how many bytes {@link #readFile} gives. */
    default long fileBytes() {
        return readFile().length;
    }

    /** Tells whether every pixel is opaque, which may take decoding them. */
    boolean isOpaque();

    /** Reads a JPEG or PNG that can be embedded, without what else its file holds: Exif data, comments or a video. */
    byte[] readFile();

    /**
     * Decodes to sRGB and scales cleanly. Nothing is kept: the caller caches what it needs.
     *
     * @param excerpt no larger than this bitmap
     * @param rows takes each row from the top, as premultiplied ARGB at the start of an array that it may change but not keep
     */
    void decode(Excerpt excerpt, Consumer<int[]> rows);

    /** Does the same for {@link Encoding#INKS}, but gives each pixel as its cyan, magenta, yellow and black, from the top byte. */
    default void decodeInks(Excerpt excerpt, Consumer<int[]> rows) {
        throw new UnsupportedOperationException(name() + " has no inks");
    }

    default Pixels decode(Excerpt excerpt) {
        Pixels pixels = new Pixels(excerpt.part().width(), excerpt.part().height());
        IntBuffer filled = IntBuffer.wrap(pixels.argb());
        decode(excerpt, row -> filled.put(row, 0, pixels.width()));
        return pixels;
    }

    default Pixels decode(int width, int height) {
        return decode(Excerpt.whole(width, height));
    }
}
