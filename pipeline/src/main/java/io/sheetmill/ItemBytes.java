package io.sheetmill;

import java.util.Optional;

/** An item as its files would hold it. Copies of a row come once, unless they differ. */
public interface ItemBytes extends Event {
    /** The kinds of file that can hold one face. */
    enum Type {
        /** A lossless image, with transparency. */
        PNG,
        /** A lossy image, on white. */
        JPEG,
        /** A vector drawing. */
        SVG,
        /** A document of one page. */
        PDF
    }

    /** Returns the item's place in the job, from 1: what {@code {n}} stands for in an output. */
    long number();

    /** Returns the item's id, or else its number. It is not made safe for a file name. */
    String id();

    /** Returns the kind of file. */
    Type type();

    /** Returns a copy of the front's file. */
    byte[] front();

    /** Returns a copy of the back's file, if the item has a back. */
    Optional<byte[]> back();
}
