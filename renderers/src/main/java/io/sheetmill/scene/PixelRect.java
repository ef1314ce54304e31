package io.sheetmill.scene;

/** A rectangle of whole pixels: from {@code left} up to {@code right}, and from {@code top} up to {@code bottom}. */
public record PixelRect(int left, int top, int right, int bottom) {
    public static final PixelRect EMPTY = new PixelRect(0, 0, 0, 0);

    /** Keeps sums of coordinates from overflowing, however far off the page a shape lies. */
    private static final double FARTHEST = 1 << 29;

    /** Returns the pixels that {@code box} touches. */
    public static PixelRect around(Box box) {
        if (box.isNone()) {
            return EMPTY;
        }
        double slack = 1e-6; // an edge that rounding has put just past a pixel boundary does not claim the next pixel
        return new PixelRect(
                near(Math.floor(box.x() + slack)), near(Math.floor(box.y() + slack)),
                near(Math.ceil(box.right() - slack)), near(Math.ceil(box.bottom() - slack)));
    }

    /** Returns the pixels whose centres lie in {@code box}. */
    public static PixelRect nearest(Box box) {
        return new PixelRect(rounded(box.x()), rounded(box.y()), rounded(box.right()), rounded(box.bottom()));
    }

    /** Halves go up even if they are a hair short, so that two ways to the same edge reach the same pixel. */
    private static int rounded(double coordinate) {
        return near(Math.floor(coordinate + 0.500001));
    }

    private static int near(double coordinate) {
        return (int) Math.max(-FARTHEST, Math.min(FARTHEST, coordinate));
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public long area() {
        return (long) width() * height();
    }

    public boolean isEmpty() {
        return right <= left || bottom <= top;
    }

    public boolean touchesRows(int from, int to) {
        return top < to && from < bottom;
    }

    public PixelRect intersection(PixelRect other) {
        PixelRect both = new PixelRect(
                Math.max(left, other.left), Math.max(top, other.top),
                Math.min(right, other.right), Math.min(bottom, other.bottom));
        return both.isEmpty() ? EMPTY : both;
    }

    public PixelRect union(PixelRect other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new PixelRect(
                Math.min(left, other.left), Math.min(top, other.top),
                Math.max(right, other.right), Math.max(bottom, other.bottom));
    }

    public PixelRect moved(int dx, int dy) {
        return new PixelRect(left + dx, top + dy, right + dx, bottom + dy);
    }

    public Box toBox() {
        return new Box(left, top, width(), height());
    }

    public long mixInto(long key) {
        return Fingerprint.mix(Fingerprint.mix(key, (long) left << 32 ^ top), (long) right << 32 ^ bottom);
    }
}
