package io.sheetmill.sink.naming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.problem.UsageException;
import io.sheetmill.sink.FileType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputPatternTest {
    @ParameterizedTest
    @CsvSource({
        "cards/,ITEMS,PNG",
        ".,ITEMS,PNG",
        "cards/{Type}/,ITEMS,PNG",
        "{n:4}.JPEG,ITEMS,JPEG",
        "{id}.pdf,ITEMS,PDF",
        "{sheet:2}.svg,SHEETS,SVG",
        "deck.pdf,DOCUMENT,PDF",
        "{{draft}}.pdf,DOCUMENT,PDF",
        "site/index.html,GALLERY,HTML",
        "board.jpg,ONLY_ITEM,JPEG"
    })
    void tellsWhatAnOutputIs(String output, OutputPattern.Kind kind, FileType type) {
        OutputPattern pattern = OutputPattern.parse(output);

        assertThat(pattern.kind()).isEqualTo(kind);
        assertThat(pattern.type()).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''               | is empty                                      | name a file such as deck.pdf
            cards            | does not say what kind of file to write       | or in / for a folder of PNG files
            {id}.tiff        | is of a kind that cannot be written           | end it in .png, .jpg, .svg, .pdf or .html
            {id.png          | has a brace without its partner               | write a field as {id}
            id}.png          | has a brace without its partner               | a brace as {{ or }}
            {a{b}.png        | has a brace without its partner               | write a field as {id}
            {}.png           | has an empty field                            | a column's name in braces
            {n:x}.png        | pads a number to "x" digits                   | from 1 to 20, as in {n:4}
            {sheet:99}.png   | pads a number to "99" digits                  | as in {sheet:4}
            {sheet}-{id}.png | mixes {sheet} with an item's fields           | one -o for the sheets
            {id}.html        | has a field, but web pages number themselves  | as in site/index.html
            """)
    void explainsWrongUsage(String output, String cause, String hint) {
        assertThatThrownBy(() -> OutputPattern.parse(output).checkFolder())
                .isInstanceOfSatisfying(UsageException.class, wrong -> {
                    assertThat(wrong.problem().message()).isEqualTo("output \"" + output + "\" " + cause);
                    assertThat(wrong.problem().hint()).contains(hint);
                });
    }
}
