package io.sheetmill.picture.webp;

import java.io.IOException;

/** The colours of a lossless picture that stores indices, several to a pixel if there are 16 colours or fewer. */
final class Palette {
    /** An index past the last colour stands for transparent black. */
    private final int[] colours = new int[256];

    /** The base 2 logarithm of the number of indices in a pixel. */
    private final int packing;

    Palette(BitReader in) throws IOException {
        int count = in.read(8) + 1;
        EntropyDecoder.ofSettings(in, count, 1).next(colours);
        for (int i = 1; i < count; i++) {
            colours[i] = PixelPredictor.add(colours[i], colours[i - 1]);
        }
        packing = count <= 2 ? 3 : count <= 4 ? 2 : count <= 16 ? 1 : 0;
    }

    int packedWidth(int width) {
        return BlockMap.blocks(width, packing);
    }

    /** Replaces the packed indices at the start of {@code row} with {@code width} colours. */
    void expand(int[] row, int width) {
        int indexBits = 8 >> packing;
        for (int x = width - 1; x >= 0; x--) {
            int shift = 8 + (x * indexBits) % 8;
            row[x] = colours[(row[x >> packing] >> shift) & ((1 << indexBits) - 1)];
        }
    }
}
