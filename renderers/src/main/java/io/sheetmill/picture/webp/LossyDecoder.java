package io.sheetmill.picture.webp;

import java.io.IOException;

/** Decodes lossy data to opaque rows: interpolates the chroma, which has half the resolution, and converts to RGB. */
final class LossyDecoder implements RowDecoder {
    /** A row is final once the loop filter has passed the chroma below it, which reaches this many rows down. */
    private static final int ROWS_AHEAD = 8;

    private final int width;
    private final int height;
    private final Plane luma;
    private final Plane blueChroma;
    private final Plane redChroma;
    private final MacroblockDecoder macroblocks;
    private final int[] blueRow;
    private final int[] redRow;
    private int macroblockRows;
    private int y;

    LossyDecoder(Chunk data, int width, int height) throws IOException {
        this.width = width;
        this.height = height;
        int columns = (width + 15) / 16;
        luma = new Plane(columns, 16);
        blueChroma = new Plane(columns, 8);
        redChroma = new Plane(columns, 8);
        macroblocks = new MacroblockDecoder(data, columns, luma, blueChroma, redChroma);
        blueRow = new int[width + 1];
        redRow = new int[width + 1];
    }

    static long bytesNeeded(int width) {
        return 320L * (width + 64);
    }

    @Override
    public void next(int[] row) throws IOException {
        if (16 * macroblockRows <= Math.min(y + ROWS_AHEAD, height - 1)) {
            macroblocks.decodeRow(macroblockRows++);
        }
        interpolate(blueChroma, blueRow);
        interpolate(redChroma, redRow);
        convert(row);
        y++;
    }

    /** Weighs the nearer sample by 3 and the farther by 1, both down and across. */
    private void interpolate(Plane plane, int[] row) {
        int[] samples = plane.filtered();
        int near = plane.startOf(y / 2);
        int far = plane.startOf(y % 2 == 0 ? Math.max(0, y / 2 - 1) : Math.min((height - 1) / 2, y / 2 + 1));
        int last = (width - 1) / 2;
        int current = 3 * samples[near] + samples[far];
        int previous = current;
        for (int i = 0; i <= last; i++) {
            int next = i == last ? current : 3 * samples[near + i + 1] + samples[far + i + 1];
            row[2 * i] = (3 * current + previous + 8) >> 4;
            row[2 * i + 1] = (3 * current + next + 8) >> 4;
            previous = current;
            current = next;
        }
    }

    /** Applies BT.601 for luma from 16 to 235, in 64ths, rounded as libwebp and so browsers do. */
    private void convert(int[] row) {
        int[] samples = luma.filtered();
        int start = luma.startOf(y);
        for (int x = 0; x < width; x++) {
            int grey = (samples[start + x] * 19077) >> 8;
            int red = grey + ((redRow[x] * 26149) >> 8) - 14234;
            int green = grey - ((blueRow[x] * 6419) >> 8) - ((redRow[x] * 13320) >> 8) + 8708;
            int blue = grey + ((blueRow[x] * 33050) >> 8) - 17685;
            row[x] = 0xff000000 | Plane.clamp(red >> 6) << 16 | Plane.clamp(green >> 6) << 8 | Plane.clamp(blue >> 6);
        }
    }
}
