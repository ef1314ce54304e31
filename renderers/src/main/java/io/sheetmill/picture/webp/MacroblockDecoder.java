package io.sheetmill.picture.webp;

import io.sheetmill.picture.webp.LossyHeader.Segment;
import io.sheetmill.picture.webp.LossyHeader.Steps;
import java.io.IOException;
import java.util.Arrays;

/** Decodes a key frame into its three planes, a row of 16 by 16 macroblocks at a time. */
final class MacroblockDecoder {
    private static final int FRAME_HEADER_BYTES = 10;

    private final int columns;
    private final Plane luma;
    private final Plane[] chroma;
    private final BooleanDecoder firstPartition;
    private final LossyHeader header;
    private final BooleanDecoder[] tokenPartitions;
    private final ModeReader modes;
    private final CoefficientReader lumaDcReader;
    private final CoefficientReader lumaReader;
    private final CoefficientReader[] chromaReaders = new CoefficientReader[2];
    private final int[] lumaDc = new int[16];

    /** Holds zeros between uses. */
    private final int[] block = new int[16];

    MacroblockDecoder(Chunk data, int columns, Plane luma, Plane... chroma) throws IOException {
        this.columns = columns;
        this.luma = luma;
        this.chroma = chroma;
        int firstLength = data.number(0, 3) >> 5;
        firstPartition = new BooleanDecoder(data.part(FRAME_HEADER_BYTES, firstLength));
        header = new LossyHeader(firstPartition);
        tokenPartitions = partitions(data.from(FRAME_HEADER_BYTES + firstLength), header.partitionCount());
        modes = new ModeReader(firstPartition, columns);
        int[] probabilities = header.tokenProbabilities();
        lumaDcReader = new CoefficientReader(probabilities, columns, 1);
        lumaReader = new CoefficientReader(probabilities, columns, 4);
        Arrays.setAll(chromaReaders, i -> new CoefficientReader(probabilities, columns, 2));
    }

    private static BooleanDecoder[] partitions(Chunk data, int count) throws IOException {
        BooleanDecoder[] partitions = new BooleanDecoder[count];
        Chunk rest = data.from(3 * (count - 1));
        for (int i = 0; i < count; i++) {
            int length = i == count - 1 ? rest.length() : data.number(3 * i, 3);
            partitions[i] = new BooleanDecoder(rest.part(0, length));
            rest = rest.from(length);
        }
        return partitions;
    }

    /** Decodes the next row, whose number from the top is {@code row}. */
    void decodeRow(int row) throws IOException {
        luma.startRow();
        lumaDcReader.startRow();
        lumaReader.startRow();
        for (int i = 0; i < chroma.length; i++) {
            chroma[i].startRow();
            chromaReaders[i].startRow();
        }
        for (int column = 0; column < columns; column++) {
            decode(column, tokenPartitions[row % tokenPartitions.length]);
        }
    }

    private void decode(int column, BooleanDecoder tokens) throws IOException {
        Segment segment = header.readSegment(firstPartition);
        boolean skipped = header.readSkip(firstPartition);
        int lumaMode = modes.readLuma(column);
        boolean bySubblock = lumaMode == ModeReader.BY_SUBBLOCK;
        boolean corrected = false;
        if (bySubblock) {
            decodeSubblocks(column, tokens, segment.luma(), skipped);
        } else {
            luma.predictMacroblock(column, lumaMode);
            if (skipped) {
                lumaDcReader.skip(column);
            } else {
                corrected = correctLuma(column, tokens, segment);
            }
        }
        if (skipped) {
            lumaReader.skip(column);
        }
        int chromaMode = modes.readChroma();
        for (int i = 0; i < chroma.length; i++) {
            chroma[i].predictMacroblock(column, chromaMode);
            if (skipped) {
                chromaReaders[i].skip(column);
            } else {
                corrected |= correctChroma(i, column, tokens, segment.chroma());
            }
        }
        LoopFilter filter = bySubblock ? segment.subblockFilter() : segment.wholeFilter();
        luma.filter(column, filter, bySubblock || corrected);
        for (Plane plane : chroma) {
            plane.filter(column, filter, bySubblock || corrected);
        }
    }

    private void decodeSubblocks(int column, BooleanDecoder tokens, Steps steps, boolean skipped) throws IOException {
        for (int y = 0; y < 4; y++) {
            for (int x = 4 * column; x < 4 * column + 4; x++) {
                luma.predictSubblock(x, y, modes.readSubblock(x, y));
                if (!skipped && lumaReader.read(tokens, CoefficientReader.LUMA, steps, x, y, block)) {
                    addBlock(luma, x, y);
                }
            }
        }
    }

    private boolean correctLuma(int column, BooleanDecoder tokens, Segment segment) throws IOException {
        Arrays.fill(lumaDc, 0);
        lumaDcReader.read(tokens, CoefficientReader.LUMA_DC, segment.lumaDc(), column, 0, lumaDc);
        InverseTransforms.walshHadamard(lumaDc);
        boolean corrected = false;
        for (int i = 0; i < 16; i++) {
            int x = 4 * column + i % 4;
            int y = i / 4;
            block[0] = lumaDc[i];
            if (lumaReader.read(tokens, CoefficientReader.LUMA_WITHOUT_DC, segment.luma(), x, y, block)
                    || lumaDc[i] != 0) {
                addBlock(luma, x, y);
                corrected = true;
            }
        }
        return corrected;
    }

    private boolean correctChroma(int plane, int column, BooleanDecoder tokens, Steps steps) throws IOException {
        boolean corrected = false;
        for (int y = 0; y < 2; y++) {
            for (int x = 2 * column; x < 2 * column + 2; x++) {
                if (chromaReaders[plane].read(tokens, CoefficientReader.CHROMA, steps, x, y, block)) {
                    addBlock(chroma[plane], x, y);
                    corrected = true;
                }
            }
        }
        return corrected;
    }

    private void addBlock(Plane plane, int x, int y) {
        InverseTransforms.cosine(block);
        plane.correct(x, y, block);
        Arrays.fill(block, 0);
    }
}
