package io.sheetmill.text.font;

/** A face as a stack uses it. A stack has one of these for each face, so they are compared by reference. */
public final class ChosenFace {
    public final FontFace face;

    /** Whether the face has to be thickened, for want of a bold one. */
    public final boolean embolden;

    /** Whether the face has to be slanted, for want of an italic one. */
    public final boolean slant;

    /** Whether this is for characters that no face has, which are drawn as its empty box. */
    public final boolean missing;

    ChosenFace(FontEntry entry, FaceStyle wish, boolean missing) {
        this.face = entry.face();
        this.embolden = wish.weight() >= FaceStyle.BOLD && entry.style().weight() < FaceStyle.BOLD;
        this.slant = wish.italic() && !entry.style().italic();
        this.missing = missing;
    }
}
