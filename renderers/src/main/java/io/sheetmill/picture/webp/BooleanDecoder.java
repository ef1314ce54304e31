package io.sheetmill.picture.webp;

import java.io.IOException;

/** The arithmetic decoder of lossy data (RFC 6386, section 7). A probability is that of a zero, in 256ths. */
final class BooleanDecoder {
    private final Chunk data;
    private int offset;
    private int range = 255;
    private int value;

    /** How many bits {@code value} holds below the eight that are compared with {@code range}. */
    private int spareBits = -8;

    BooleanDecoder(Chunk data) {
        this.data = data;
    }

    boolean read(int probability) throws IOException {
        if (spareBits < 0) {
            value = value << 8 | data.byteAt(offset++);
            spareBits += 8;
        }
        int split = 1 + (((range - 1) * probability) >> 8);
        boolean one = value >>> spareBits >= split;
        if (one) {
            range -= split;
            value -= split << spareBits;
        } else {
            range = split;
        }
        int shift = Integer.numberOfLeadingZeros(range) - 24;
        range <<= shift;
        spareBits -= shift;
        return one;
    }

    int bit(int probability) throws IOException {
        return read(probability) ? 1 : 0;
    }

    boolean flag() throws IOException {
        return read(128);
    }

    int unsigned(int bits) throws IOException {
        int number = 0;
        for (int i = 0; i < bits; i++) {
            number = number << 1 | bit(128);
        }
        return number;
    }

    /** Reads numbers that each have a flag before them, without which they are zero, and a sign after them. */
    int[] optionalSigned(int count, int bits) throws IOException {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            if (flag()) {
                int magnitude = unsigned(bits);
                numbers[i] = flag() ? -magnitude : magnitude;
            }
        }
        return numbers;
    }

    /**
     * Reads a leaf of {@code tree}, which has two entries for each branching: the index of the next if positive, or else
     * a negated leaf. The branchings have their probabilities from {@code first} on.
     */
    int leaf(int[] tree, int[] probabilities, int first) throws IOException {
        int node = 0;
        do {
            node = tree[node + bit(probabilities[first + node / 2])];
        } while (node > 0);
        return -node;
    }
}
