package io.sheetmill.picture.webp;

/** Undoes the lossless transform that stores each pixel as its difference from a guess made from its neighbours. */
final class PixelPredictor {
    private static final int BLACK = 0xff000000;

    private final BlockMap modes;
    private final int width;
    private final int[] rowAbove;

    PixelPredictor(BlockMap modes, int width) {
        this.modes = modes;
        this.width = width;
        rowAbove = new int[width + 1];
    }

    /** Adds two pixels, each channel modulo 256. */
    static int add(int a, int b) {
        return (((a & 0xff00ff00) + (b & 0xff00ff00)) & 0xff00ff00) | (((a & 0xff00ff) + (b & 0xff00ff)) & 0xff00ff);
    }

    void undo(int[] row, int y) {
        row[0] = add(row[0], y == 0 ? BLACK : rowAbove[0]);
        rowAbove[width] = row[0]; // what the format counts as above and to the right of the last pixel
        for (int x = 1; x < width; x++) {
            row[x] = add(row[x], y == 0 ? row[x - 1] : predict(modes.at(x, y) >> 8 & 0xf, row[x - 1], x));
        }
        System.arraycopy(row, 0, rowAbove, 0, width);
    }

    private int predict(int mode, int left, int x) {
        int aboveLeft = rowAbove[x - 1];
        int above = rowAbove[x];
        int aboveRight = rowAbove[x + 1];
        return switch (mode) {
            case 1 -> left;
            case 2 -> above;
            case 3 -> aboveRight;
            case 4 -> aboveLeft;
            case 5 -> mean(mean(left, aboveRight), above);
            case 6 -> mean(left, aboveLeft);
            case 7 -> mean(left, above);
            case 8 -> mean(aboveLeft, above);
            case 9 -> mean(above, aboveRight);
            case 10 -> mean(mean(left, aboveLeft), mean(above, aboveRight));
            case 11 -> distance(above, aboveLeft) < distance(left, aboveLeft) ? left : above;
            case 12 -> extrapolated(left, above, aboveLeft, 0);
            case 13 -> extrapolated(mean(left, above), mean(left, above), aboveLeft, 1);
            default -> BLACK;
        };
    }

    private static int mean(int a, int b) {
        return (a & b) + (((a ^ b) & 0xfefefefe) >>> 1);
    }

    private static int distance(int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 8) {
            sum += Math.abs((a >> shift & 0xff) - (b >> shift & 0xff));
        }
        return sum;
    }

    /** Adds to {@code base} the change between two pixels, halved towards zero if {@code halvings} is 1. */
    private static int extrapolated(int base, int to, int from, int halvings) {
        int pixel = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 8) {
            int change = (to >> shift & 0xff) - (from >> shift & 0xff);
            int step = (change + (change >>> 31 & halvings)) >> halvings;
            pixel |= Plane.clamp((base >> shift & 0xff) + step) << shift;
        }
        return pixel;
    }
}
