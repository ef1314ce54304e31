package io.sheetmill.picture;

/**
 * How one axis of a picture is scaled down.
 *
 * @param length of the picture, in its own pixels
 * @param reduction how many of those a source pixel stands for; the last may stand for fewer
 * @param targets how many pixels the whole length becomes, none of them shorter than a source pixel
 * @param first the first of them that is wanted
 * @param end the first after it that is not
 */
record ScaledAxis(int length, int reduction, int targets, int first, int end) {
    /** The sum of the weights in a target pixel. */
    static final int WHOLE = 256;

    int firstSource() {
        return firstSourceOf(first);
    }

    int endOfSources() {
        return (int) (((long) end * length - 1) / ((long) targets * reduction)) + 1;
    }

    int firstSourceOf(int target) {
        return (int) ((long) target * length / ((long) targets * reduction));
    }

    /** Returns how many source pixels a target is long, rounded up. */
    int span() {
        return (length - 1) / (targets * reduction) + 1;
    }

    /** Returns the share of a source pixel in a target pixel. */
    int weight(int source, int target) {
        return coveredBefore(source + 1, target) - coveredBefore(source, target);
    }

    boolean completes(int source, int target) {
        return (source + 1L) * reduction * targets >= (target + 1L) * length;
    }

    /** Returns the scaling to {@code factor} times as many targets. */
    ScaledAxis finer(int factor) {
        return new ScaledAxis(length, reduction, targets * factor, first * factor, end * factor);
    }

    /** Returns the scaling from {@link #finer} to this. */
    ScaledAxis fromFiner(int factor) {
        return new ScaledAxis(targets * factor, 1, targets, first, end);
    }

    private int coveredBefore(int source, int target) {
        long overlap = Math.max(0, Math.min(length, (long) source * reduction * targets - (long) target * length));
        return (int) ((overlap * WHOLE + length / 2) / length);
    }
}
