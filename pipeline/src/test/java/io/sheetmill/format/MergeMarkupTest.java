package io.sheetmill.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergeMarkupTest {
    private static final String TEXT = "<g><rect id='card' width='400' height='90'/><text id='t' y='20'>T</text></g>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', emptyValue = "", textBlock = """
            a *b* /c/ w/ d              ; abcw/d       ; b   ; c
            **a** ***b*** **c**d        ; abcd         ; abc ; b
            <b>a<i>b</b>c</i><EM>d</EM> ; abcd         ; ab  ; bcd
            a<br>/b/\\n/c/              ; a|b|c        ; ''  ; bc
            *Dawn:*draw (/now/).        ; Dawn:draw(now). ; Dawn: ; now
            *1*/*2* ¿/a/?               ; 1/2¿a?       ; 12  ; a
            */a/* and *b                ; aand*b       ; a   ; a
            \\*a\\* \\/b/ \\<b>c</b>    ; *a*/b/<b>c</b> ; '' ; ''
            a\\\\n \\\\*b* c\\d         ; a\\n\\bc\\d  ; b   ; ''
            /www.a.example/b/ x         ; www.a.example/bx ; '' ; www.a.example/b
            """)
    void marksOpenAndCloseAsInMarkdown(String cell, String text, String bold, String italic) {
        DrawnContent seen = new SvgProject(folder, TEXT).front("t", cell);
        assertThat(List.of(seen.text(), seen.bold(), seen.italic())).containsExactly(text, bold, italic);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Range 3 / 4 / 5",
                "5* (*once)",
                "w/ a, w/o b/",
                "2*X + 3*Y",
                "2 * 3 * 4",
                "2**3 or 4**5",
                "(a)*(b)*(c)",
                "(*) and (*)",
                "*/* or */*",
                "–/– or –/–",
                "{2}{W/U} and {T}/{Q}",
                "<none> a<b",
                "** ****",
                "https://a.example/b/ or /c"
            })
    void loneSignsAreText(String cell) {
        SvgProject project = new SvgProject(folder, TEXT);
        assertThat(project.front("t", '"' + cell + '"').text()).isEqualTo(cell.replace(" ", ""));
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void boldWithinBoldIsNoSpanOfItsOwn() {
        DrawnContent seen = new SvgProject(folder, TEXT).front("t,t-1-cs-b-2[style:fill]", "**a *b* c** *d*,red");
        assertThat(List.of(seen.bold(), seen.textIn("ff0000"))).containsExactly("abcd", "d");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r", "\r\n", "\u000b", "\f", "\u0085", "\u2028", "\u2029"})
    void everyLineSeparatorBreaksALine(String separator) {
        DrawnContent seen = new SvgProject(folder, TEXT).front("t", "\"a" + separator + "b\"");
        assertThat(seen.text()).isEqualTo("a|b");
        assertThat(seen.baselines().get(1)).isLessThan(35);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            3 / 4 / 5 **a** <i>b</i> {2} ; 3/4/5ab{2} ; false
            *Attack: *now *A*ll          ; Attack:nowAll ; false
            2 * 3 * 4                    ; 234        ; true
            *a* w/ b                     ; *a*w/b     ; true
            """)
    void aCountersheetPrintsAsTheExtensionDoesAndWarnsWhereThatLooksWrong(String cell, String text, boolean warns) {
        SvgProject project = new SvgProject(folder, TEXT);
        assertThat(project.front("card,t", "," + cell).text()).isEqualTo(text);
        assertThat(project.messages()).hasSize(warns ? 1 : 0);
    }
}
