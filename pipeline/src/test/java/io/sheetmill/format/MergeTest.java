package io.sheetmill.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.format.input.FormatOptions;
import io.sheetmill.item.Item;
import io.sheetmill.scene.Box;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.detect.Tables;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    @TempDir
    Path folder;

    private SvgProject project;

    @BeforeEach
    void drawBadge() {
        project = new SvgProject(folder, """
                <rect id="badge" x="20" y="30" width="60" height="90"/>
                <text id="name" y="10">N</text>
                <text id="text12" inkscape:label="Job title" y="20">J</text>
                <text y="30">%town%</text>""");
    }

    @Test
    void bindsThePageByIdLabelAndPlaceholder() {
        Item item =
                project.items("name,job title,town", "", "2*3*4,*Cook*,/Rye/").get(0);
        DrawnContent seen = project.see(item.front());
        assertThat(List.of(seen.text(), seen.bold(), seen.italic())).containsExactly("2*3*4|Cook|Rye", "Cook", "Rye");
        assertThat(seen.shapes).containsExactly(new Box(20, 30, 60, 90));
        assertThat(DrawnContent.rounded(item.front().size().box())).isEqualTo(new Box(0, 0, 400, 300));
        assertThat(project.messages()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Qty", "copies", "COUNT"})
    void aSpareColumnCountsCopies(String header) {
        assertThat(project.items(header + ",name", "3,a", "0,b", ",c"))
                .extracting(item -> item.copies().count())
                .containsExactly(3, 1);
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void itemsMayHaveNamesAndBacks() {
        String[] lines = {"id,name,town>,BACK,name", "17,a,Rye,y,b"};
        Item item = project.items(lines).get(0);
        assertThat(item.name()).isEqualTo("17");
        assertThat(project.see(item.back()).text()).isEqualTo("b|J|Rye");
        assertThat(project.deck(lines).mayHaveBacks()).isTrue();
        assertThat(project.deck("name", "a").mayHaveBacks()).isFalse();
    }

    @Test
    void isChosenWhenTheFirstColumnHoldsData() {
        assertThat(project.deck("name", "Ada").format()).isEqualTo("merge");
        assertThat(project.deck("name", "101").format()).isEqualTo("merge");
        assertThat(project.deck("badge,name", "gold,Ada").format()).isEqualTo("merge");
        assertThat(project.deck("badge,name", "2,Ada").format()).isEqualTo("countersheet");
        assertThat(project.as("merge").deck("badge,name", "2,Ada").format()).isEqualTo("merge");
    }

    @Test
    void countsUnderAnUnknownNameAreAMisspeltTemplate() {
        assertThatThrownBy(() -> project.deck("bagde,name", "2,Ada", ",Bo"))
                .hasMessageContainingAll(
                        "t.csv:1:1: error: template \"bagde\" not found",
                        "hint: did you mean \"badge\"? the rects are badge; if the first column holds data",
                        "--format merge");
        assertThatThrownBy(() -> project.deck(",name", "2,Ada"))
                .hasMessageContaining("t.csv:1:1: error: the header names no template");
    }

    @Test
    void skipsATitleAboveTheHeader() {
        assertThat(project.front("Guests", "", "name,town", "Ada,Rye").text()).isEqualTo("Ada|J|Rye");
        assertThat(project.messages()).containsExactly("t.csv:1: note: skipped what stands above the header on line 3");
    }

    @Test
    void explainsATableThatDoesNotFit() {
        assertThatThrownBy(() -> project.deck("age,nmae", "old,Ada"))
                .hasMessageContainingAll(
                        "t.csv:1: error: no column matches a name or a placeholder in the template",
                        "hint: did you mean \"name\"?");
        assertThatThrownBy(() -> project.deck("", ",")).hasMessageContaining("t.csv: error: the table is empty");
    }

    @Test
    void needsATemplate() {
        project.write("t.csv", "name");
        Table table = Tables.open(folder.resolve("t.csv").toString(), TableOptions.DETECT, project.problems::add);
        FormatOptions options = SvgProject.options(SvgProject.BUNDLED_FONTS);
        assertThatThrownBy(() -> Formats.open(table, options, project.problems::add))
                .hasMessageContainingAll("t.csv: error: this table needs a template", "-t");
    }

    @Test
    void theCountMayHaveADefault() {
        assertThat(project.items("Qty=4,name", "3,a", ",b", ","))
                .extracting(item -> item.copies().count())
                .containsExactly(3, 4);
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void columnsStyleTheSpansThatAPlaceholderBrings() {
        DrawnContent seen = project.front("name,town,town-1-cs-b-*[style:fill]", "*a*,*Rye* Hill,red");
        assertThat(seen.textIn("ff0000")).isEqualTo("Rye");
    }
}
