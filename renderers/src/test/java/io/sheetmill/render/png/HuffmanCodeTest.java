package io.sheetmill.render.png;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class HuffmanCodeTest {
    @Property(seed = "1", tries = 300)
    void isCompleteAndBoundedHoweverLopsidedTheCounts(
            @ForAll @Size(min = 2, max = 100) List<@IntRange(max = 22) Integer> magnitudes,
            @ForAll @IntRange(min = 7, max = 14) int longest) {
        int[] counts = magnitudes.stream().mapToInt(bits -> (1 << bits) - 1).toArray();
        HuffmanCode code = new HuffmanCode(counts.length, longest);

        code.build(counts);

        long share = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            int length = code.lengths[symbol];
            assertThat(length).isBetween(Math.min(1, counts[symbol]), longest);
            share += length == 0 ? 0 : 1L << (longest - length);
        }
        assertThat(share).isEqualTo(1L << longest);
    }

    @Test
    void givesCommonSymbolsShortCodes() {
        HuffmanCode code = new HuffmanCode(6, 14);

        code.build(new int[] {100, 800, 0, 200, 90, 400});

        assertThat(code.lengths).containsExactly(4, 1, 0, 3, 4, 2);
    }
}
