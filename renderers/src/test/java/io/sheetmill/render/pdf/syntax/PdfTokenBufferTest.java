package io.sheetmill.render.pdf.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdfTokenBufferTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0004, 0",
        "0.5, .5",
        "-0.05, -.05",
        "100, 100",
        "0.9996, 1",
        "12.3456, 12.346",
        "1e30, 2147483647"
    })
    void numbersAreAsShortAsTheyCanBe(double value, String written) {
        assertThat(text(new PdfTokenBuffer(1).number(value, 3))).isEqualTo(written);
    }

    @Property(seed = "1")
    void aNumberReadsBackToItsLastPlace(
            @ForAll @DoubleRange(min = -1e6, max = 1e6) @Scale(9) double value,
            @ForAll @IntRange(max = 7) int decimals) {
        assertThat(Double.parseDouble(text(new PdfTokenBuffer(1).number(value, decimals))))
                .isCloseTo(value, within(0.51 * Math.pow(10, -decimals)));
    }

    @Test
    void factorsKeepSevenDigitsHoweverSmall() {
        assertThat(text(new PdfTokenBuffer(1).precise(72 / 25.4).precise(1.2345678e-5)))
                .isEqualTo("2.834646 .00001234568");
    }

    @Test
    void tokensAreSpacedOnlyWhereTheyMustBe() {
        PdfTokenBuffer out = new PdfTokenBuffer(1)
                .name("A")
                .name("B")
                .integer(1)
                .string(new byte[] {'(', '\r', '\\'})
                .operator("Tj");

        assertThat(text(out)).isEqualTo("/A/B 1(\\(\\r\\\\)Tj\n");
    }

    private static String text(PdfTokenBuffer syntax) {
        return new String(syntax.toBytes(), StandardCharsets.ISO_8859_1);
    }
}
