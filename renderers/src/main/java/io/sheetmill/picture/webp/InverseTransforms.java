package io.sheetmill.picture.webp;

/** The inverse transforms of a 4 by 4 block of lossy data, in place (RFC 6386, sections 14.3 and 14.4). */
final class InverseTransforms {
    private InverseTransforms() {}

    static void walshHadamard(int[] block) {
        for (int i = 0; i < 4; i++) {
            walshHadamard(block, i, 4, 0, 0);
        }
        for (int i = 0; i < 4; i++) {
            walshHadamard(block, 4 * i, 1, 3, 3);
        }
    }

    private static void walshHadamard(int[] block, int at, int step, int rounding, int shift) {
        int outerSum = block[at] + block[at + 3 * step] + rounding;
        int outerDifference = block[at] - block[at + 3 * step] + rounding;
        int innerSum = block[at + step] + block[at + 2 * step];
        int innerDifference = block[at + step] - block[at + 2 * step];
        block[at] = (outerSum + innerSum) >> shift;
        block[at + step] = (outerDifference + innerDifference) >> shift;
        block[at + 2 * step] = (outerSum - innerSum) >> shift;
        block[at + 3 * step] = (outerDifference - innerDifference) >> shift;
    }

    static void cosine(int[] block) {
        for (int i = 0; i < 4; i++) {
            cosine(block, i, 4, 0, 0);
        }
        for (int i = 0; i < 4; i++) {
            cosine(block, 4 * i, 1, 4, 3);
        }
    }

    private static void cosine(int[] block, int at, int step, int rounding, int shift) {
        int evenSum = block[at] + block[at + 2 * step] + rounding;
        int evenDifference = block[at] - block[at + 2 * step] + rounding;
        int oddSum = timesCosine(block[at + step]) + timesSine(block[at + 3 * step]);
        int oddDifference = timesSine(block[at + step]) - timesCosine(block[at + 3 * step]);
        block[at] = (evenSum + oddSum) >> shift;
        block[at + step] = (evenDifference + oddDifference) >> shift;
        block[at + 2 * step] = (evenDifference - oddDifference) >> shift;
        block[at + 3 * step] = (evenSum - oddSum) >> shift;
    }

    /** Multiplies by the cosine of π/8 and the root of 2. */
    private static int timesCosine(int value) {
        return value + ((value * 20091) >> 16);
    }

    /** Multiplies by the sine of π/8 and the root of 2. */
    private static int timesSine(int value) {
        return (value * 35468) >> 16;
    }
}
