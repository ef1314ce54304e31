package io.sheetmill.picture.webp;

import java.io.IOException;

/** Joins the alpha of an ALPH chunk to the rows of a lossy picture. */
final class AlphaDecoder implements RowDecoder {
    private static final int RAW = 0;
    private static final int LOSSLESS = 1;
    private static final int UNFILTERED = 0;
    private static final int HORIZONTAL = 1;
    private static final int VERTICAL = 2;

    private final RowDecoder colours;

    /** Holds each difference from the filter's prediction in the green channel. */
    private final RowDecoder differences;

    private final int filter;
    private final int[] differenceRow;
    private final int[] alphaRow;
    private int y;

    AlphaDecoder(RowDecoder colours, Chunk chunk, int width, int height) throws IOException {
        this.colours = colours;
        filter = chunk.byteAt(0) >> 2 & 3;
        differenceRow = new int[width];
        alphaRow = new int[width];
        Chunk data = chunk.from(1);
        differences = switch (chunk.byteAt(0) & 3) {
            case RAW -> row -> readRaw(data, row);
            case LOSSLESS -> new LosslessDecoder(data, width, height);
            default -> throw new IOException("its alpha is compressed in an unknown way");
        };
    }

    private void readRaw(Chunk data, int[] row) throws IOException {
        for (int x = 0; x < row.length; x++) {
            row[x] = data.byteAt(y * row.length + x) << 8;
        }
    }

    @Override
    public void next(int[] row) throws IOException {
        colours.next(row);
        differences.next(differenceRow);
        int rowFilter = y == 0 && filter != UNFILTERED ? HORIZONTAL : filter;
        int left = alphaRow[0]; // so that every filter predicts the first column from above
        int aboveLeft = left;
        for (int x = 0; x < alphaRow.length; x++) {
            int above = alphaRow[x];
            int predicted = switch (rowFilter) {
                case UNFILTERED -> 0;
                case HORIZONTAL -> left;
                case VERTICAL -> above;
                default -> Plane.clamp(left + above - aboveLeft);
            };
            left = (predicted + (differenceRow[x] >> 8)) & 0xff;
            aboveLeft = above;
            alphaRow[x] = left;
            row[x] = left << 24 | (row[x] & 0xffffff);
        }
        y++;
    }
}
