package io.sheetmill.render.png;

import io.sheetmill.scene.Pixels;
import java.util.List;

/** Filters each row in the way that leaves the least sum of differences, as the PNG specification suggests. */
final class AdaptiveRowFilter {
    private final int pixelBytes;
    private final List<RowFilter> filters;

    // The two unfiltered rows begin with a pixel of zeros, which the first real one has to its left.
    private byte[] row;
    private byte[] above;
    private byte[] best;
    private byte[] attempt;

    AdaptiveRowFilter(int width, PngColourType channels, List<RowFilter> filters) {
        this.pixelBytes = channels.bytes;
        this.filters = filters;
        this.row = new byte[(width + 1) * pixelBytes];
        this.above = row.clone();
        this.best = new byte[channels.rowBytes(width)];
        this.attempt = best.clone();
    }

    /** Filters the next row, given as premultiplied pixels. The result is good until the next call. */
    byte[] next(int[] argb, int start) {
        advance(argb, start);
        long least = Long.MAX_VALUE;
        for (RowFilter filter : filters) {
            long cost = apply(filter);
            if (cost < least) {
                least = cost;
                byte[] spare = best;
                best = attempt;
                attempt = spare;
            }
        }
        return best;
    }

    private void advance(int[] argb, int start) {
        byte[] spare = above;
        above = row;
        row = spare;
        for (int at = pixelBytes, i = start; at < row.length; at += pixelBytes, i++) {
            int rgba = Integer.rotateLeft(Pixels.straight(argb[i]), 8);
            for (int channel = 0; channel < pixelBytes; channel++) {
                row[at + channel] = (byte) (rgba >>> (24 - 8 * channel));
            }
        }
    }

    private long apply(RowFilter filter) {
        attempt[0] = filter.code;
        long cost = 0;
        for (int at = pixelBytes, to = 1; at < row.length; at++, to++) {
            int left = row[at - pixelBytes] & 0xff;
            int up = above[at] & 0xff;
            int prediction = switch (filter) {
                case NONE -> 0;
                case SUB -> left;
                case UP -> up;
                case AVERAGE -> (left + up) / 2;
                case PAETH -> paeth(left, up, above[at - pixelBytes] & 0xff);
            };
            attempt[to] = (byte) (row[at] - prediction);
            cost += Math.abs(attempt[to]);
        }
        return cost;
    }

    private static int paeth(int left, int up, int corner) {
        int toLeft = Math.abs(up - corner);
        int toUp = Math.abs(left - corner);
        int toCorner = Math.abs(left + up - 2 * corner);
        return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
    }
}
