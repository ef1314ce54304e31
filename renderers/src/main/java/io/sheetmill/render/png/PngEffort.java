package io.sheetmill.render.png;

/** What to favour when a PNG is compressed. The pixels are the same either way. */
public enum PngEffort {
    /** A few milliseconds for a card. */
    FAST,
    /** Dozens of times as long, for a file no larger than zlib's level 6 makes with adaptive filters. */
    SMALL
}
