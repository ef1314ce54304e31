package io.sheetmill.picture.webp;

import java.io.IOException;

/** The settings that open the first partition of a key frame (RFC 6386, sections 9 and 19.2). */
final class LossyHeader {
    private static final int SEGMENTS = 4;
    private static final int[] SEGMENT_TREE = {2, 4, 0, -1, -2, -3};

    /** What the first coefficient of a block, and each other one, is multiplied by. */
    record Steps(int dc, int ac) {}

    /** The settings that a group of macroblocks shares. {@code lumaDc} is for the block of luma's first coefficients. */
    record Segment(Steps luma, Steps lumaDc, Steps chroma, LoopFilter wholeFilter, LoopFilter subblockFilter) {}

    private final Segment[] segments = new Segment[SEGMENTS];
    private final int[] segmentProbabilities;
    private final int partitionCount;
    private final int[] tokenProbabilities = LossyTables.TOKEN_PROBABILITIES.clone();
    private final boolean skips;
    private final int skipProbability;

    LossyHeader(BooleanDecoder in) throws IOException {
        in.unsigned(2); // the colour space, of which there is one, and leave not to clamp
        boolean segmented = in.flag();
        boolean mapped = segmented && in.flag();
        boolean adjusted = segmented && in.flag();
        boolean absolute = adjusted && in.flag();
        int[] quantisers = adjusted ? in.optionalSigned(SEGMENTS, 7) : new int[SEGMENTS];
        int[] levels = adjusted ? in.optionalSigned(SEGMENTS, 6) : new int[SEGMENTS];
        segmentProbabilities = new int[mapped ? SEGMENTS - 1 : 0];
        for (int i = 0; i < segmentProbabilities.length; i++) {
            segmentProbabilities[i] = in.flag() ? in.unsigned(8) : 255;
        }

        boolean simple = in.flag();
        int frameLevel = in.unsigned(6);
        int sharpness = in.unsigned(3);
        boolean hasDeltas = in.flag();
        // Four by reference frame and four by mode. A key frame uses the first of each.
        int[] levelDeltas = hasDeltas && in.flag() ? in.optionalSigned(8, 6) : new int[8];
        partitionCount = 1 << in.unsigned(2);
        int frameQuantiser = in.unsigned(7);
        int[] quantiserDeltas = in.optionalSigned(5, 4);
        for (int i = 0; i < SEGMENTS; i++) {
            int level = levels[i] + (absolute ? 0 : frameLevel) + levelDeltas[0];
            segments[i] = segment(
                    quantisers[i] + (absolute ? 0 : frameQuantiser),
                    quantiserDeltas,
                    new LoopFilter(simple, frameLevel == 0 ? 0 : level, sharpness),
                    new LoopFilter(simple, frameLevel == 0 ? 0 : level + levelDeltas[4], sharpness));
        }

        in.flag(); // whether later frames keep the probabilities
        for (int i = 0; i < tokenProbabilities.length; i++) {
            if (in.read(LossyTables.TOKEN_UPDATE_PROBABILITIES[i])) {
                tokenProbabilities[i] = in.unsigned(8);
            }
        }
        skips = in.flag();
        skipProbability = skips ? in.unsigned(8) : 0;
    }

    private static Segment segment(int quantiser, int[] deltas, LoopFilter wholeFilter, LoopFilter subblockFilter) {
        Steps luma = steps(quantiser + deltas[0], quantiser);
        Steps lumaDc = steps(quantiser + deltas[1], quantiser + deltas[2]);
        Steps chroma = steps(quantiser + deltas[3], quantiser + deltas[4]);
        return new Segment(
                luma,
                new Steps(2 * lumaDc.dc, Math.max(8, lumaDc.ac * 155 / 100)),
                new Steps(Math.min(132, chroma.dc), chroma.ac),
                wholeFilter,
                subblockFilter);
    }

    private static Steps steps(int dcIndex, int acIndex) {
        return new Steps(
                LossyTables.DC_STEPS[Math.max(0, Math.min(127, dcIndex))],
                LossyTables.AC_STEPS[Math.max(0, Math.min(127, acIndex))]);
    }

    int partitionCount() {
        return partitionCount;
    }

    int[] tokenProbabilities() {
        return tokenProbabilities;
    }

    /** Reads which segment the next macroblock is in. */
    Segment readSegment(BooleanDecoder in) throws IOException {
        return segments[segmentProbabilities.length == 0 ? 0 : in.leaf(SEGMENT_TREE, segmentProbabilities, 0)];
    }

    /** Reads whether the next macroblock leaves out its coefficients. */
    boolean readSkip(BooleanDecoder in) throws IOException {
        return skips && in.read(skipProbability);
    }
}
