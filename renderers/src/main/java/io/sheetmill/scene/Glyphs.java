package io.sheetmill.scene;

/** Shaped glyphs of one typeface and size along a baseline, from left to right, with the text that they stand for. */
public final class Glyphs implements Fingerprinted {
    private final Typeface typeface;
    private final double size;
    private final int[] ids;
    private final float[] xs;
    private final String[] texts;

    /**
     * Takes over three arrays of one length, which the caller must not change afterwards.
     *
     * @param size the length of an em
     * @param xs where each glyph's origin lies on the baseline
     * @param texts the characters of each glyph, in reading order: several for a ligature, none for a part of a letter
     */
    public Glyphs(Typeface typeface, double size, int[] ids, float[] xs, String[] texts) {
        this.typeface = typeface;
        this.size = size;
        this.ids = ids;
        this.xs = xs;
        this.texts = texts;
    }

    /** Tells whether the text of a glyph, which must not be empty, is in a script that runs from right to left. */
    public static boolean isRightToLeft(String text) {
        byte direction = Character.getDirectionality(text.codePointAt(0));
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    public Typeface typeface() {
        return typeface;
    }

    public double size() {
        return size;
    }

    public int count() {
        return ids.length;
    }

    public int id(int index) {
        return ids[index];
    }

    public float x(int index) {
        return xs[index];
    }

    public String text(int index) {
        return texts[index];
    }

    /** Returns the bounds of the ink, with the baseline at y = 0. */
    Box inkBounds() {
        double left = Double.POSITIVE_INFINITY;
        double top = left;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = right;
        for (int i = 0; i < ids.length; i++) {
            Box ink = typeface.outline(ids[i]).bounds();
            if (!ink.isNone()) {
                left = Math.min(left, xs[i] + ink.x() * size);
                right = Math.max(right, xs[i] + ink.right() * size);
                top = Math.min(top, ink.y() * size);
                bottom = Math.max(bottom, ink.bottom() * size);
            }
        }
        return Box.between(left, top, right, bottom);
    }

    @Override
    public long fingerprint() {
        Fingerprint print = new Fingerprint("glyphs").add(typeface).add(size);
        for (int i = 0; i < ids.length; i++) {
            print.add((long) ids[i] << 32 ^ Float.floatToIntBits(xs[i])).add(texts[i]);
        }
        return print.value();
    }
}
