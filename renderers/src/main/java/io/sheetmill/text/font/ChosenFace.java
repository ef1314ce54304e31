package io.sheetmill.text.font;

/**
 * A face that a {@link FontStack} has chosen, and whether bold or italic has to be imitated with it. A stack has one of
 * these for each face, so they are compared by reference.
 */
public final class ChosenFace {
    public final FontFace face;

    /** Whether the face has to be thickened, for want of a bold one. */
    public final boolean embolden;

    /** Whether the face has to be slanted, for want of an italic one. */
    public final boolean slant;

    /** Whether this is for characters that no face has, which are drawn as its empty box. */
    public final boolean missing;

    ChosenFace(FontEntry entry, FaceStyle wanted, boolean missing) {
        this.face = entry.face();
        this.embolden = wanted.weight() >= FaceStyle.BOLD && entry.style().weight() < FaceStyle.BOLD;
        this.slant = wanted.italic() && !entry.style().italic();
        this.missing = missing;
    }
}
