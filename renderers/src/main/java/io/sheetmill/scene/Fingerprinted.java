package io.sheetmill.scene;

/** Content that can be told from other content by a number. */
public interface Fingerprinted {
    /** Returns a hash of everything that affects how this is drawn. See {@link Fingerprint}. */
    long fingerprint();
}
