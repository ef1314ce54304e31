package io.sheetmill.format.strips;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StripsMessagesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        text | `` | defualt,H | t.csv:2:1: error: the style has no layout "defualt" | did you mean "default"?
        text | `` | //only | t.csv:1: error: no strips follow the style's name | add a row
        text | `` | ,H,spare | t.csv:2:3: warning: layout "default" has no item for this cell | add an item
        text | width=5; minimum_point=9 | ,H | t.csv:2:2: warning: the text is too wide for its box, even at size 9 | shorten it
        colortext | `` | ,gren,H | t.csv:2:2: error: "gren" is not a colour | green
        figure | `` | ,blak.png | t.csv:2:2: error: picture "blak.png" not found | did you mean "black.png"?
        figure | [figure_alias]; chili='x.png' | ,chilli | t.csv:2:2: error: picture "chilli" not found | did you mean "chili"?
        figure | [figure_alias]; chili='x.png' | ,chili | layout.toml:6:1: error: picture "x.png" not found | hint:
        figure | keep_aspect_ratio=2 | ,H | layout.toml:5:1: error: "keep_aspect_ratio" cannot be 2 | write 0 or 1
        txet | `` | ,H | layout.toml:4:1: error: "type" cannot be "txet" | did you mean "text"?
        text | colour='red' | ,H | layout.toml:5:1: warning: unknown key "colour" | did you mean "color"?
        text | color=3 | ,H | layout.toml:5:1: error: "color" cannot be 3 | write a text in quotes
        text | width=nan | ,H | layout.toml:5:1: error: "width" cannot be NaN | write a number from 1 to 100000
        text | position=[1] | ,H | layout.toml:5:1: error: "position" cannot be a list of 1 | write two numbers
        text | [[default.item]]; type='figure' | ,H | layout.toml:5:1: error: "item" has no "position" | add a line
        text | font='gone.ttf' | ,H | layout.toml:5:1: warning: font "gone.ttf" not found | hint:
        text | font='a/gone.ttf' | ,H | layout.toml:5:1: error: font "a/gone.ttf" not found | hint:
        text | font='black.png' | ,H | black.png" cannot be read as a font | name a TrueType
        text | color=red | ,H | layout.toml:5:7: error: this is not valid TOML | texts in quotes
        text | [b]; background='clear.png'; [b.item] | b | layout.toml:7:1: error: "item" cannot be a table | double brackets
        text | [b]; background='clear.png'; item=[1] | b | layout.toml:7:1: error: "item" cannot be 1 | make it a table
        """)
    void namesPlaceCauseAndRemedy(String type, String settings, String row, String message, String hint)
            throws IOException {
        Run run = new StripsProject(folder).render(StripsProject.styleWith(type, settings), "s\n" + row + "\n");
        assertThat(run.err()).contains(message, hint);
        assertThat(run.status()).isEqualTo(message.contains("warning") ? 0 : 1);
    }

    @Test
    void readsTitlesAndNamesAsPeopleTypeThem() throws IOException {
        StripsProject project = new StripsProject(folder);
        String style = StripsProject.styleWith("figure", "[figure_alias]; dot='black.png'");
        project.render(style, "s\ndefault,dot\n").succeeded();
        double[] plain = project.ink();
        String typed = "Menu,draft\n\n //note\ns\u00A0\nDEFAULT,Dot\n";

        for (Object[] options : new Object[][] {{}, {"-t", folder.resolve("config/s/layout.toml")}}) {
            assertThat(project.render(style, typed, options).succeeded().err())
                    .contains("t.csv:1: note: skipped what stands above the style's name on line 4");
            assertThat(project.ink()).isEqualTo(plain);
        }
        assertThat(project.render(style, "S\n,dot\n").status()).isZero();
    }

    @Test
    void namesAMissingStyle() throws IOException {
        StripsProject project = new StripsProject(folder);
        assertThat(project.render("", "other\n,\n", "--format", "strips").err())
                .contains("t.csv:1:1: error: style \"other\" not found", "config/other/layout.toml");
        assertThat(project.render("", "s\n,\n", "-t", "gone.toml").err()).contains("style \"gone.toml\" not found");
    }

    @Test
    void readsNoStyleOutsideTheConfinement(@TempDir Path elsewhere) throws IOException {
        Path style = Files.writeString(elsewhere.resolve("own.toml"), StripsProject.PLAIN);
        Run run = new StripsProject(folder).render("", "s\n,\n", "-t", style, "--confine", folder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("own.toml", "--confine");
    }
}
