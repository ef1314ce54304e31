package io.sheetmill.render.raster;

import io.sheetmill.scene.PixelRect;
import java.util.Arrays;

/**
 * A drawn node, ready to be copied into place. Each row is kept as runs: opaque ones are copied whole, translucent ones
 * are blended, and transparent ones are not stored, so a thin frame costs as little as its line.
 */
final class Sprite {
    /** An opaque or empty stretch shorter than this is blended with its neighbours, which is cheaper than a run. */
    private static final int SHORTEST_RUN = 8;

    /** Three numbers a run: its x, its length (negative if it must be blended) and where its pixels start. */
    private final int[] runs;
    /** Where each row's runs start, and where the last row's end. */
    private final int[] rows;

    private final int[] pixels;

    /** Takes over the pixels of {@code drawn}. */
    Sprite(Canvas drawn) {
        int width = drawn.area().width();
        int[] source = drawn.pixels();
        int[] found = new int[3 * drawn.area().height() + 3];
        int count = 0;
        int kept = 0;
        rows = new int[drawn.area().height() + 1];
        for (int row = 0; row < rows.length - 1; row++) {
            int end = (row + 1) * width;
            for (int at = endOfEmpty(source, row * width, end); at < end; at = endOfEmpty(source, at, end)) {
                int opaque = endOfOpaque(source, at, end) - at;
                int length = opaque >= SHORTEST_RUN ? opaque : endOfMixed(source, at, end) - at;
                if (count == found.length) {
                    found = Arrays.copyOf(found, 2 * count);
                }
                found[count++] = at - row * width;
                found[count++] = opaque >= SHORTEST_RUN ? length : -length;
                found[count++] = kept;
                if (kept != at) {
                    System.arraycopy(source, at, source, kept, length);
                }
                kept += length;
                at += length;
            }
            rows[row + 1] = count;
        }
        runs = Arrays.copyOf(found, count);
        pixels = kept > source.length * 0.9 ? source : Arrays.copyOf(source, kept);
    }

    private static int endOfEmpty(int[] pixels, int from, int end) {
        int at = from;
        while (at < end && pixels[at] == 0) {
            at++;
        }
        return at;
    }

    private static int endOfOpaque(int[] pixels, int from, int end) {
        int at = from;
        while (at < end && pixels[at] >>> 24 == 0xff) {
            at++;
        }
        return at;
    }

    /** Finds where the next long stretch of opaque or of empty pixels begins. */
    private static int endOfMixed(int[] pixels, int from, int end) {
        int opaque = 0;
        int empty = 0;
        for (int at = from; at < end; at++) {
            opaque = pixels[at] >>> 24 == 0xff ? opaque + 1 : 0;
            empty = pixels[at] == 0 ? empty + 1 : 0;
            if (opaque == SHORTEST_RUN || empty == SHORTEST_RUN) {
                return at + 1 - SHORTEST_RUN;
            }
        }
        return end;
    }

    int bytes() {
        return 100 + Integer.BYTES * (pixels.length + runs.length + rows.length);
    }

    /** Draws this over {@code canvas}, filling {@code place}. */
    void paint(Canvas canvas, PixelRect place) {
        PixelRect both = place.intersection(canvas.area());
        for (int y = both.top(); y < both.bottom(); y++) {
            for (int run = rows[y - place.top()], end = rows[y - place.top() + 1]; run < end; run += 3) {
                int start = place.left() + runs[run];
                int left = Math.max(start, both.left());
                int length = Math.min(start + Math.abs(runs[run + 1]), both.right()) - left;
                int from = runs[run + 2] + left - start;
                if (length > 0 && runs[run + 1] > 0) {
                    System.arraycopy(pixels, from, canvas.pixels(), canvas.indexOf(left, y), length);
                } else {
                    Canvas.layOver(pixels, from, canvas.pixels(), canvas.indexOf(left, y), length);
                }
            }
        }
    }
}
