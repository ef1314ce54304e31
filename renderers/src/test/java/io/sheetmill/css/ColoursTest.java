package io.sheetmill.css;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.scene.Colour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColoursTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RebeccaPurple                       | ff663399
            '#c33'                              | ffcc3333
            '#11223344'                         | 44112233
            rgb(100%, 0%, 50%)                  | ffff0080
            rgba(300, -4, 16, .5)               | 80ff0010
            rgb(1 2 3 / 20%)                    | 33010203
            hsl(210, 80%, 40%)                  | ff1466b8
            hsl(-0.5turn 100% 50%)              | ff00ffff
            device-cmyk(0 100% 100% 0)          | ffff0000
            transparent                         | 00000000
            """)
    void readsCss(String text, String argb) {
        assertThat(Colours.parse(text).argb()).isEqualTo(Integer.parseUnsignedInt(argb, 16));
    }

    @Test
    void keepsTheInksThatInkscapeWrites() {
        assertThat(Colours.parse("#e30613 icc-color(Coated-FOGRA39, 0, 1, 0.9, 0)"))
                .isEqualTo(new Colour(0xffe30613, new Colour.Inks(0, 1, 0.9, 0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#12", "#12345", "rgb(1, 2)", "rgb(a, b, c)", "lab(1 2 3)", "reddish"})
    void refusesTheRest(String text) {
        assertThat(Colours.parse(text)).isNull();
    }
}
