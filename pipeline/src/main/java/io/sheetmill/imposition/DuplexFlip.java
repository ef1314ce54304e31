package io.sheetmill.imposition;

import io.sheetmill.scene.Size;

/** The edge over which a printer turns the paper between its sides. */
public enum DuplexFlip {
    /** The left one, as in a book: the long edge of an upright page, and the short edge of one on its side. */
    SIDEWAYS,
    LONG,
    SHORT;

    /** Tells whether {@code page} goes head over heels, so that its back has to be printed upside down. */
    public boolean tumbles(Size page) {
        return this == (page.width() > page.height() ? LONG : SHORT);
    }
}
