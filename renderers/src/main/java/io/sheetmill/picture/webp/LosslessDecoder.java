package io.sheetmill.picture.webp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Decodes lossless data: reads which transforms the encoder applied, and undoes them on each row. */
final class LosslessDecoder implements RowDecoder {
    private static final int PREDICTOR = 0;
    private static final int CROSS_COLOUR = 1;
    private static final int SUBTRACT_GREEN = 2;

    /** Undoes one transform in place. Rows come from the top. */
    private interface Transform {
        void undo(int[] row, int y);
    }

    private final List<Transform> transforms = new ArrayList<>();
    private final RowDecoder coded;
    private int nextY;

    LosslessDecoder(Chunk data, int width, int height) throws IOException {
        BitReader in = new BitReader(data);
        boolean[] seen = new boolean[4];
        int codedWidth = width;
        while (in.flag()) {
            int type = in.read(2);
            if (seen[type]) {
                throw new IOException("its lossless data repeats a transform");
            }
            seen[type] = true;
            int length = codedWidth;
            switch (type) {
                case PREDICTOR -> transforms.add(new PixelPredictor(new BlockMap(in, length, height), length)::undo);
                case CROSS_COLOUR -> {
                    BlockMap factors = new BlockMap(in, length, height);
                    transforms.add((row, y) -> undoCrossColour(row, length, factors, y));
                }
                case SUBTRACT_GREEN -> transforms.add((row, y) -> addGreen(row, length));
                default -> {
                    Palette palette = new Palette(in);
                    transforms.add((row, y) -> palette.expand(row, length));
                    codedWidth = palette.packedWidth(length);
                }
            }
        }
        coded = EntropyDecoder.ofPicture(in, codedWidth, height);
    }

    static long bytesNeeded(Chunk data, int width, int height) {
        long pixels = (long) width * height;
        long window = Integer.BYTES * Math.min(pixels, EntropyDecoder.WINDOW);
        long blockMaps = 3 * Integer.BYTES * pixels / 16; // three of them, with the smallest blocks
        long codes = Math.min(EntropyDecoder.MOST_CODE_BYTES, 16L * data.length());
        return window + blockMaps + codes + 16L * width;
    }

    @Override
    public void next(int[] row) throws IOException {
        coded.next(row);
        for (int i = transforms.size() - 1; i >= 0; i--) {
            transforms.get(i).undo(row, nextY);
        }
        nextY++;
    }

    private static void addGreen(int[] row, int length) {
        for (int x = 0; x < length; x++) {
            row[x] = PixelPredictor.add(row[x], (row[x] >> 8 & 0xff) * 0x10001);
        }
    }

    private static void undoCrossColour(int[] row, int length, BlockMap factors, int y) {
        for (int x = 0; x < length; x++) {
            int factor = factors.at(x, y);
            int pixel = row[x];
            int red = (pixel >> 16) + scaled(pixel >> 8, factor);
            int blue = pixel + scaled(pixel >> 8, factor >> 8) + scaled(red, factor >> 16);
            row[x] = (pixel & 0xff00ff00) | (red & 0xff) << 16 | (blue & 0xff);
        }
    }

    private static int scaled(int channel, int factor) {
        return ((byte) channel * (byte) factor) >> 5;
    }
}
