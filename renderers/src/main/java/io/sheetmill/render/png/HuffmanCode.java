package io.sheetmill.render.png;

import java.util.Arrays;

/** A complete canonical Huffman code of bounded length, which can be rebuilt for new counts. */
final class HuffmanCode {
    private static final int SYMBOL_BITS = 9;
    private static final int SYMBOL_MASK = (1 << SYMBOL_BITS) - 1;
    private static final int COMMON = 128;

    /** Each symbol's code, in the order in which its bits are written. */
    final int[] bits;

    /** Each symbol's length, or zero if it does not occur. */
    final int[] lengths;

    private final int longest;
    private final long[] byCount;
    private final int[] places = new int[COMMON + 1];
    private final int[] tree;
    private final int[] ofLength;

    HuffmanCode(int symbols, int longest) {
        this.bits = new int[symbols];
        this.lengths = new int[symbols];
        this.longest = longest;
        this.byCount = new long[symbols];
        this.tree = new int[symbols];
        this.ofLength = new int[longest + 1];
    }

    void build(int[] counts) {
        int used = sortByCount(counts);
        pairUp(used);
        countDepths(used);
        shorten();
        assignLengths();
        assignBits();
    }

    /** Returns how many symbols there are up to the last that occurs, but at least {@code least}. */
    int extent(int least) {
        int extent = lengths.length;
        while (extent > least && lengths[extent - 1] == 0) {
            extent--;
        }
        return extent;
    }

    /** Lists the symbols that occur, rarest first. Most counts are small, and are put in place without comparing. */
    private int sortByCount(int[] counts) {
        Arrays.fill(places, 0);
        for (int count : counts) {
            places[Math.min(count, COMMON)]++;
        }
        int used = 0;
        for (int count = 1; count <= COMMON; count++) {
            int symbols = places[count];
            places[count] = used;
            used += symbols;
        }
        int firstCommon = places[COMMON];
        for (int symbol = 0; symbol < counts.length; symbol++) {
            if (counts[symbol] > 0) {
                byCount[places[Math.min(counts[symbol], COMMON)]++] = (long) counts[symbol] << SYMBOL_BITS | symbol;
            }
        }
        Arrays.sort(byCount, firstCommon, used);
        return used >= 2 ? used : makeUpPair(used);
    }

    /** Adds symbols that do not occur, as some decoders refuse a code with fewer than two. */
    private int makeUpPair(int used) {
        byCount[1] = used == 1 ? byCount[0] : 1;
        byCount[0] = (byCount[1] & SYMBOL_MASK) == 0 ? 1 : 0;
        return 2;
    }

    /** Builds the tree as Moffat and Katajainen do: each inner node's weight gives way to the index of its parent. */
    private void pairUp(int leaves) {
        int leaf = 0;
        int inner = 0;
        for (int parent = 0; parent < leaves - 1; parent++) {
            int weight = 0;
            for (int child = 0; child < 2; child++) {
                if (leaf < leaves && (inner == parent || byCount[leaf] >>> SYMBOL_BITS <= tree[inner])) {
                    weight += (int) (byCount[leaf++] >>> SYMBOL_BITS);
                } else {
                    weight += tree[inner];
                    tree[inner++] = parent;
                }
            }
            tree[parent] = weight;
        }
    }

    /** Counts the leaves at each depth, taking those that lie too deep to be at the greatest length. */
    private void countDepths(int leaves) {
        Arrays.fill(ofLength, 0);
        ofLength[1] = 2;
        tree[leaves - 2] = 0;
        for (int node = leaves - 3; node >= 0; node--) {
            int depth = tree[tree[node]] + 1;
            tree[node] = depth;
            ofLength[Math.min(depth, longest)]--;
            ofLength[Math.min(depth + 1, longest)] += 2;
        }
    }

    /** Makes room for the leaves that were moved up, by pairing each with the deepest leaf that can go down. */
    private void shorten() {
        int excess = -(1 << longest);
        for (int length = 1; length <= longest; length++) {
            excess += ofLength[length] << (longest - length);
        }
        for (; excess > 0; excess--) {
            int length = longest - 1;
            while (ofLength[length] == 0) {
                length--;
            }
            ofLength[length]--;
            ofLength[length + 1] += 2;
            ofLength[longest]--;
        }
    }

    private void assignLengths() {
        Arrays.fill(lengths, 0);
        int rank = 0;
        for (int length = longest; length > 0; length--) {
            for (int end = rank + ofLength[length]; rank < end; rank++) {
                lengths[(int) byCount[rank] & SYMBOL_MASK] = length;
            }
        }
    }

    private void assignBits() {
        int[] next = new int[longest + 1];
        for (int length = 2; length <= longest; length++) {
            next[length] = (next[length - 1] + ofLength[length - 1]) << 1;
        }
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            int length = lengths[symbol];
            bits[symbol] = length == 0 ? 0 : Integer.reverse(next[length]++) >>> (Integer.SIZE - length);
        }
    }
}
