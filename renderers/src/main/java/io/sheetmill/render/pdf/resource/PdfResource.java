package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.pdf.syntax.PdfFile;
import io.sheetmill.scene.Fingerprinted;
import java.io.IOException;

/**
 * Something that content streams refer to by name. Immutable. The name comes from the fingerprint, so content can be
 * cached, and moved between pages and documents, as it is.
 */
public interface PdfResource extends Fingerprinted {
    /** The parts of a resource dictionary, apart from the fonts. */
    enum Kind {
        X_OBJECT("XObject"),
        COLOUR_SPACE("ColorSpace"),
        PATTERN("Pattern"),
        GRAPHICS_STATE("ExtGState");

        private final String key;

        Kind(String key) {
            this.key = key;
        }

        String key() {
            return key;
        }
    }

    Kind kind();

    /** Tells whether using this needs PDF's transparency model. */
    default boolean usesTransparency() {
        return false;
    }

    /** Returns roughly how many bytes this keeps on the heap. */
    default int weight() {
        return 200;
    }

    /** Writes this, and returns its object's number. What it refers to goes through {@code store}. */
    int write(PdfFile file, ResourceStore store) throws IOException;
}
