package io.sheetmill.picture.webp;

/** Smooths the edges between the blocks of lossy data, at one strength (RFC 6386, section 15). */
final class LoopFilter {
    private final boolean simple;
    private final int level;
    private final int interiorLimit;
    private final int varianceLimit;

    LoopFilter(boolean simple, int unclampedLevel, int sharpness) {
        this.simple = simple;
        level = Math.max(0, Math.min(63, unclampedLevel));
        interiorLimit = Math.max(1, sharpness == 0 ? level : Math.min(9 - sharpness, level >> (sharpness > 4 ? 2 : 1)));
        varianceLimit = level >= 40 ? 2 : level >= 15 ? 1 : 0;
    }

    boolean appliesTo(boolean luma) {
        return level > 0 && (luma || !simple);
    }

    /**
     * Smooths the edge that lies just before {@code start}.
     *
     * @param across the step in {@code samples} that crosses the edge
     * @param along the step that follows it
     * @param outer whether the edge lies between macroblocks
     */
    void smooth(int[] samples, int start, int across, int along, int length, boolean outer) {
        int edgeLimit = 2 * level + interiorLimit + (outer ? 4 : 0);
        for (int i = 0, at = start; i < length; i++, at += along) {
            int jump = samples[at] - samples[at - across];
            int wideJump = samples[at + across] - samples[at - 2 * across];
            if (2 * Math.abs(jump) + Math.abs(wideJump) / 2 > edgeLimit) {
                continue;
            }
            int variance = simple ? 0 : changeBeside(samples, at, across, 0);
            if (!simple && Math.max(variance, changeWithin(samples, at, across)) > interiorLimit) {
                continue;
            }
            int amount = signedByte(3 * jump + signedByte(-wideJump));
            if (simple || variance > varianceLimit) {
                moveNearest(samples, at, across, amount);
            } else if (outer) {
                moveTogether(samples, at - across, at, (27 * amount + 63) >> 7);
                moveTogether(samples, at - 2 * across, at + across, (18 * amount + 63) >> 7);
                moveTogether(samples, at - 3 * across, at + 2 * across, (9 * amount + 63) >> 7);
            } else {
                int moved = moveNearest(samples, at, across, signedByte(3 * jump));
                moveTogether(samples, at - 2 * across, at + across, (moved + 1) >> 1);
            }
        }
    }

    private static int changeWithin(int[] samples, int at, int across) {
        return Math.max(changeBeside(samples, at, across, 1), changeBeside(samples, at, across, 2));
    }

    /** Returns the larger of the changes between neighbours at one distance from the edge, on its two sides. */
    private static int changeBeside(int[] samples, int at, int across, int distance) {
        int before = at - (distance + 1) * across;
        int after = at + distance * across;
        return Math.max(
                Math.abs(samples[before] - samples[before - across]),
                Math.abs(samples[after] - samples[after + across]));
    }

    /** Moves the two samples at the edge by an eighth of {@code amount}, and returns how far the second went. */
    private static int moveNearest(int[] samples, int at, int across, int amount) {
        int moved = Math.min(127, amount + 4) >> 3;
        samples[at - across] = Plane.clamp(samples[at - across] + (Math.min(127, amount + 3) >> 3));
        samples[at] = Plane.clamp(samples[at] - moved);
        return moved;
    }

    private static void moveTogether(int[] samples, int before, int after, int amount) {
        samples[before] = Plane.clamp(samples[before] + amount);
        samples[after] = Plane.clamp(samples[after] - amount);
    }

    private static int signedByte(int value) {
        return Math.max(-128, Math.min(127, value));
    }
}
