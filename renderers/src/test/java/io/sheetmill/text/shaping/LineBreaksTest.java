package io.sheetmill.text.shaping;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineBreaksTest {
    @Provide
    Arbitrary<String> latin() {
        return Arbitraries.strings()
                .withChars("aaaZéß×  12.,:;!?\"'([¡)]--//+$%£°±#&*<=>@^_`~§©®·÷•‘“’”–—€−\ufffc")
                .ofMaxLength(9);
    }

    @Property(seed = "14", tries = 30_000)
    void theFastPathAgreesWithIcuOrDeclines(@ForAll("latin") String text) {
        boolean[] fast = LatinLineBreaks.find(text.toCharArray());
        Assume.that(fast != null);
        assertThat(fast).isEqualTo(LineBreaks.Icu.find(text.toCharArray()));
    }

    @Test
    void everyLetterOfTheFastPathIsOneToIcu() {
        for (char c = 0; c < 0x300; c++) {
            char[] text = {'a', c, 'a', ' ', c, '1', '-', c};
            assertThat(LineBreaks.find(text)).as("U+%04X", (int) c).isEqualTo(LineBreaks.Icu.find(text));
        }
    }

    @Test
    void everydayProseTakesTheFastPath() {
        String prose = "“Don’t,” she said — pay $3.50 (or 10%), get +1/+1 and/or a well-made café; 2–4 players!";
        assertThat(LatinLineBreaks.find(prose.toCharArray())).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"and/|or", "well-|made |1/2", "pay |2\ufffc, |\ufffc\ufffc.", "日|本|語。|字"})
    void breaksWhereMarked(String marked) {
        char[] text = marked.replace("|", "").toCharArray();
        boolean[] breaks = LineBreaks.find(text);
        StringBuilder found = new StringBuilder();
        for (int i = 0; i < text.length; i++) {
            found.append(breaks[i] ? "|" : "").append(text[i]);
        }
        assertThat(found).hasToString(marked);
    }
}
