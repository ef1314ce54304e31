package io.sheetmill.scene;

/**
 * A picture file of which only the header has been read. Safe for many threads.
 *
 * <p>Its fingerprint comes from its content, so equal files are one bitmap. Reading throws a {@code ProblemException}
 * if the file turns out to be damaged.
 */
public interface Bitmap extends Fingerprinted {
    /** How the file is encoded, for the outputs that can embed it as it is. */
    enum Encoding {
        /** A JPEG in sRGB, baseline or progressive. */
        RGB_JPEG,
        /** The same with a single grey channel. */
        GREY_JPEG,
        /** A PNG of any kind. */
        PNG,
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

    /** Reads the encoded file. A JPEG's orientation is left out, since that is part of a picture's placement. */
    byte[] readFile();

    /**
     * Decodes the picture to sRGB and scales it cleanly. Nothing is kept: the caller caches what it needs.
     *
     * @param width at least 1 and at most {@link #width()}; likewise the height
     */
    Pixels decode(int width, int height);
}
