package io.sheetmill.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.item.Item;
import io.sheetmill.scene.Box;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest {
    private static final String SHAPES = """
            <defs>
              <linearGradient id="dusk"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
              <linearGradient id="moss"><stop stop-color="#00aa00"/></linearGradient>
            </defs>
            <rect id="sample" width="33" height="4" style="fill:#abcdef"/>
            <g fill="#999999">
              <rect id="card" width="60" height="90" fill="#000000"/>
              <rect id="arm-foot" width="5" height="5" style="fill:#111111"/>
              <rect id="arm-tank" width="5" height="5" style="fill:#222222"/>
              <rect id="loss" width="5" height="5" style="fill:#333333"/>
            </g>""";

    private static final String TEXTS = """
            <g>
              <rect id="card" width="60" height="90"/>
              <text id="title" y="10">T</text>
              <text id="café" y="40">%who%:%Who%</text>
            </g>
            <g><rect id="ticket" width="9" height="9"/><text id="autonumber">0</text></g>""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arm-?                | tank      | 000000 222222 333333
            arm-?                | tank foot | 000000 111111 222222 333333
            arm-?                |           | 000000 333333
            ARM-?                | Foot      | 000000 111111 333333
            arm-?,arm-*?         | foot,n    | 000000 111111 333333
            loss?                | X         | 000000 111111 222222 333333
            loss?                | no        | 000000 111111 222222
            loss?=y              |           | 000000 111111 222222 333333
            ?rm-[a-g]oo??        |           | 000000 222222 333333
            arm-*[style:fill]    | red       | 000000 ff0000 ff0000 333333
            loss[style:fill]     |           | 000000 111111 222222 999999
            loss[style:fill]=red |           | 000000 111111 222222 ff0000
            loss[style:fill]     | <sample   | 000000 111111 222222 abcdef
            loss[style:fill]     | dusk      | 000000 111111 222222 gradient
            card[fill]           | blue      | 0000ff 111111 222222 333333
            """)
    void columnsRemoveAndRestyle(String header, @Nullable String cells, String fills) {
        SvgProject project = new SvgProject(folder, SHAPES);
        assertThat(project.front("card," + header, "1," + Objects.toString(cells, "")).fills)
                .containsExactly(fills.split(" ", -1));
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void attributesAreTypedOrCopied() {
        SvgProject project = new SvgProject(folder, SHAPES);
        assertThat(project.front("card,loss[width],loss[height]", ",<sample,12").shapes)
                .endsWith(new Box(0, 0, 33, 12));
        assertThatThrownBy(() -> project.front("card,loss[width]", ",<sampel"))
                .hasMessageContainingAll(
                        "t.csv:2:2: error: there is no element \"sampel\" to copy from", "\"sample\"?");
        assertThatThrownBy(() -> project.front("card,loss[rx]", ",<sample"))
                .hasMessageContaining("element \"sample\" has no attribute \"rx\" to copy");
    }

    @Test
    void warnsOfAChoiceThatIsNotThere() {
        SvgProject project = new SvgProject(folder, SHAPES);
        project.front("card,arm-?", ",tnak");
        assertThat(project.messages()).containsExactly("""
                t.csv:2:2: warning: the template has no element "arm-tnak" to keep
                  hint: did you mean "tank"? the choices are foot, tank""");
    }

    @Test
    void warnsOnceOfAColumnWithoutEffect() {
        SvgProject project = new SvgProject(folder, TEXTS);
        project.fronts("card,titel,card,who", ",a", ",b");
        assertThat(project.messages()).containsExactly("""
                t.csv:1:2: warning: column "titel" matches nothing in the template, and is ignored
                  hint: did you mean "title"? the ids are title, café, who, Who""", """
                t.csv:1:3: warning: column "card" is ignored: it names a <rect>, which takes no text or picture
                  hint: write "card[style:fill]" to colour it, or "card?" to show or hide it""");
    }

    @Test
    void placeholdersAreLiteralAndReachIntoOtherCells() {
        SvgProject project = new SvgProject(folder, TEXTS);
        assertThat(project.front("card,title,who,Who,rank", ",%rank% %who%,*a*,\"b\nc\",Dr")
                        .text())
                .isEqualTo("Dr*a*|*a*:b|c");
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void theNumberIsShownByIdOrByPlaceholder() {
        SvgProject project = new SvgProject(folder, TEXTS);
        List<Item> items = project.items("card,title,café", ",a", ",#%autonumber%", "ticket", "1");
        assertThat(items).extracting(item -> item.front().showsNumber()).containsExactly(false, true, true);
        assertThat(items).extracting(item -> project.see(item.front()).text()).containsExactly("a", "#7", "7");
    }

    @Test
    void looseSpellingsMatchUnlessAnExactOneDoes() {
        SvgProject project = new SvgProject(folder, TEXTS);
        assertThat(project.front("Card ,\u00A0TITLE,cafe\u0301", ",a,b").text()).isEqualTo("a|b");
        assertThat(project.messages()).isEmpty();
        assertThat(project.front("card,title,Title,café", ",a,b").text()).isEqualTo("a");
        assertThatThrownBy(() -> project.front("card,WHO", ",a"))
                .hasMessageContaining("t.csv:1:2: error: \"WHO\" could mean \"who\" or \"Who\"");
        assertThatThrownBy(() -> project.front("card,Title,TITLE", ",a,b"))
                .hasMessageContaining("t.csv:1:3: error: columns \"Title\" and \"TITLE\" could both mean \"title\"");
    }

    @Test
    void picturesComeFromTheImageFoldersFirst() throws IOException {
        SvgProject project = new SvgProject(folder, """
                <g>
                  <rect id="card" width="60" height="90"/>
                  <image id="art" width="9" height="9" xlink:href="a.png"/>
                  <image width="9" height="9" xlink:href="%n%.png"/>
                </g>""");
        project.picture("a.png", 1);
        project.picture("b.png", 2);
        project.picture("images/b.png", 3);
        assertThat(project.fronts("card,art,n", ",b.png,a", ",,b"))
                .extracting(seen -> seen.pictureWidths)
                .containsExactly(List.of(3, 1), List.of(3));
        assertThatThrownBy(() -> project.front("card,art,n", ",gone.png,a"))
                .hasMessageContaining("t.csv:2:2: error: picture \"gone.png\" not found");
    }

    @Test
    void aCloneTakesAnotherOriginalAtTheSameCentre() {
        SvgProject project = new SvgProject(folder, """
                <rect id="small" x="10" y="10" width="10" height="10"/>
                <rect id="large" x="200" y="200" width="20" height="20"/>
                <g><rect id="card" width="60" height="90"/><use id="sign" xlink:href="#small"/></g>""");
        List<DrawnContent> fronts = project.fronts("card,sign", ",large", "1,");
        assertThat(fronts.get(0).shapes).endsWith(new Box(5, 5, 20, 20));
        assertThat(fronts.get(1).shapes).hasSize(1);
    }
}
