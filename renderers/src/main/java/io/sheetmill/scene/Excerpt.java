package io.sheetmill.scene;

/**
 * What is wanted of a bitmap: scaled down to {@code width} by {@code height}, the pixels in {@code part}. A pixel is the
 * same whatever part it is asked for in.
 */
public record Excerpt(int width, int height, PixelRect part) implements Fingerprinted {
    /** A pixel at the edge of what shows is mixed with its neighbours when it is drawn. */
    private static final int MARGIN = 2;

    public static Excerpt whole(int width, int height) {
        return new Excerpt(width, height, new PixelRect(0, 0, width, height));
    }

    /** Returns enough of this to draw {@code shown}, where the whole bitmap is the unit square. It is never empty. */
    public Excerpt within(Box shown) {
        PixelRect needed = PixelRect.around(
                        Transform.scaling(width, height).apply(shown).grown(MARGIN))
                .intersection(part);
        return new Excerpt(width, height, needed.isEmpty() ? new PixelRect(0, 0, 1, 1) : needed);
    }

    /** Returns the part, and the pixels of the bitmap that touch it. */
    public PixelRect withNeighbours() {
        return PixelRect.around(part.toBox().grown(1)).intersection(new PixelRect(0, 0, width, height));
    }

    /** Returns the map from the unit square to where the part lies, if the whole bitmap is the unit square. */
    public Transform place() {
        return Transform.onto(new Box(
                (double) part.left() / width, (double) part.top() / height,
                (double) part.width() / width, (double) part.height() / height));
    }

    @Override
    public long fingerprint() {
        return part.mixInto(Fingerprint.mix(width, height));
    }
}
