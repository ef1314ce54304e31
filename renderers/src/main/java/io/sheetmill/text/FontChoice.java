package io.sheetmill.text;

/** A face as a stack uses it. A stack has one of these for each face, so they are compared by reference. */
final class FontChoice {
    final FontFace face;

    /** Whether the face has to be thickened, for want of a bold one. */
    final boolean embolden;

    /** Whether the face has to be slanted, for want of an italic one. */
    final boolean slant;

    /** Whether this is for characters that no face has, which are drawn as its empty box. */
    final boolean missing;

    FontChoice(FontEntry entry, FaceStyle wish, boolean missing) {
        this.face = entry.face();
        this.embolden = wish.weight() >= FaceStyle.BOLD && entry.style().weight() < FaceStyle.BOLD;
        this.slant = wish.italic() && !entry.style().italic();
        this.missing = missing;
    }
}
