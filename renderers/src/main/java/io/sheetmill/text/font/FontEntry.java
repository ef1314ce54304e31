package io.sheetmill.text.font;

import io.sheetmill.problem.ProblemException;
import java.awt.FontFormatException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A font face as an index lists it, with its names and style. The face is loaded when it is first used. */
final class FontEntry {
    private final List<String> families;
    private final List<String> ownNames;
    private final FaceStyle style;
    private final Supplier<FontFace> loader;
    private @Nullable FontFace face;
    private volatile boolean broken;

    /**
     * Describes a face.
     *
     * @param families at least one; the first is the widest family that it belongs to
     * @param ownNames the names of this face alone
     */
    FontEntry(List<String> families, List<String> ownNames, FaceStyle style, Supplier<FontFace> loader) {
        this.families = families;
        this.ownNames = ownNames;
        this.style = style;
        this.loader = loader;
    }

    List<String> families() {
        return families;
    }

    String family() {
        return families.get(0);
    }

    List<String> ownNames() {
        return ownNames;
    }

    FaceStyle style() {
        return style;
    }

    synchronized FontFace face() {
        if (face == null) {
            face = loader.get();
        }
        return face;
    }

    /** Tells whether this can stand in for a character. A font that nobody asked for may be broken without harm. */
    boolean offers(int codePoint) {
        try {
            return !broken && face().has(codePoint);
        } catch (ProblemException unusable) {
            if (unusable.getCause() == null) {
                throw unusable; // Nothing failed, but the file has changed. Passing it over would change the output.
            }
            // Entries can outlive a job, and a full disk or a lack of descriptors can pass.
            broken = unusable.getCause() instanceof FontFormatException;
            return false;
        }
    }
}
