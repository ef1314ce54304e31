package io.sheetmill.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Break;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Fields;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.table.Rows;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowsTest {
    private static final String TEMPLATES = """
            <g><rect id="card" width="60" height="90"/><text id="title" y="20">Title</text></g>
            <g><rect id="token" width="40" height="20"/><text id="mark" y="20">Mark</text></g>""";

    @TempDir
    Path folder;

    private SvgProject project;

    @BeforeEach
    void drawTemplates() {
        project = new SvgProject(folder.resolve("project"), TEMPLATES);
    }

    @Test
    void theFirstCellCountsCopies() {
        assertThat(project.items("card,title", ",a", "3,b", "0,c", " 2.0 ,d", "0+,e", "2++,f", "1+++,g"))
                .extracting(Item::copies)
                .containsExactly(
                        Copies.ONE,
                        new Copies(3, Copies.Fill.NONE),
                        new Copies(2, Copies.Fill.NONE),
                        new Copies(0, Copies.Fill.ROW),
                        new Copies(2, Copies.Fill.BOX),
                        new Copies(1, Copies.Fill.SHEET));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,5|\"1,5\" is not a number of copies",
                "1,000|\"1,000\" is not a number of copies",
                "-1|\"-1\" is not a number of copies",
                "1000001|over the limit \"copies\"",
                "99999999999999999999|over the limit \"copies\""
            })
    void aWrongCountCostsOnlyItsRow(String count, String message) {
        Deck deck = project.deck("card;title", count + ";a", "2;b");
        Rows rows = deck.rows();
        ItemReader reader = deck.reader(project.problems::add);

        assertThatThrownBy(() -> reader.read(rows.next()))
                .isInstanceOf(BadRowException.class)
                .hasMessageContaining("t.csv:2:1: error: " + message);
        assertThat(project.see(((Item) reader.read(rows.next())).front()).text())
                .isEqualTo("b");
    }

    @Test
    void breaksStandBetweenTheItems() {
        Deck deck =
                project.deck("card", "ENDROW", "1", "endrow", "1", "1", "0", "", "token", "ENDBOX", "ENDROW,x", "1");
        assertThat(SvgProject.entriesOf(deck, project.problems::add))
                .map(entry -> entry instanceof Break end ? end.name() : "item")
                .containsExactly("ROW", "item", "ROW", "item", "item", "BOX", "ROW", "item");
        assertThat(project.messages())
                .singleElement()
                .asString()
                .startsWith("t.csv:11:2: warning: cells after ENDROW are ignored");
    }

    @Test
    void blocksEndAtHeadersButNotAtStrayEmptyRows() {
        assertThat(project.fronts(
                        "card,title", ",a", "token,mark", ",b", ",,", ",card", "", "2,mark", "", ",+card,title", ",,c"))
                .extracting(DrawnContent::text)
                .containsExactly("a", "b", "card", "mark", "c");
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void warnsOnceOfCellsBeyondTheHeader() {
        assertThat(project.fronts("card,title", "1", ",a,b", ",c,d"))
                .extracting(DrawnContent::text)
                .containsExactly("", "a", "c");
        assertThat(project.messages())
                .singleElement()
                .asString()
                .startsWith("t.csv:3:3: warning: cells beyond the header are ignored, such as \"b\"");
    }

    @Test
    void aCellMayComeFromAFile() {
        project.write("texts/rules.txt", "\uFEFFone\r\n*two*\r\n");
        assertThat(project.fronts("card,title", ",<<texts/rules.txt", ",<<quoted>>"))
                .extracting(DrawnContent::text)
                .containsExactly("one|two", "<<quoted>>");
        assertThatThrownBy(() -> project.items("card,title", ",<<texts/rule.txt"))
                .hasMessageContainingAll("t.csv:2:2: error: text file \"texts/rule.txt\" not found", "rules.txt\"?");
    }

    @Test
    void butNotFromOutsideTheProject() {
        project.write("../private.txt", "private");
        assertThatThrownBy(() -> project.items("card,title", ",<<../private.txt"))
                .isInstanceOf(BadRowException.class)
                .hasMessageContaining("t.csv:2:2: error: text file \"../private.txt\" lies outside the project");
    }

    @Test
    void aMisspeltTemplateInALaterHeaderEndsThePass() {
        assertThatThrownBy(() -> project.items("card,title", ",a", "", "tokne,mark", ",b"))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll(
                        "t.csv:4:1: error: template \"tokne\" not found: t.svg has no rect with that id",
                        "hint: did you mean \"token\"? the rects are card, token");
        assertThatThrownBy(() -> project.items("card", "1", "title", "1"))
                .hasMessageContaining("in t.svg that is the id of a <text>, not of a rect");
    }

    @Test
    void backsTakeTheirOwnColumnsAndTheSharedOnes() {
        List<Item> items = project.items(
                "card>,ID,title>,BACK,+,mark,ID", ",a,A,BACK,token,M,rear", ",b,B,Yes", ",,C,n,nonsense,M");
        assertThat(items).extracting(Item::name).containsExactly("a", "b", null);
        assertThat(items).extracting(Item::backName).containsExactly("rear", null, null);
        assertThat(project.see(items.get(0).front()).text()).isEqualTo("A");
        assertThat(project.see(items.get(0).back()).text()).isEqualTo("AM");
        assertThat(project.see(items.get(1).back()).text()).isEqualTo("B");
        assertThat(items.get(2).back()).isNull();
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void knowsWhetherAnyItemHasABack() {
        assertThat(project.deck("card,title", ",BACK", "card>,BACK", "1,n").mayHaveBacks())
                .isFalse();
        assertThat(project.deck("card", "1", "card>,back=y", "1").mayHaveBacks())
                .isTrue();
    }

    @Test
    void explainsAFaceWithoutATemplate() {
        assertThatThrownBy(() -> project.items("card,BACK", "1,y"))
                .hasMessageContainingAll("t.csv:2:2: error: the back has no template", "with \">\"");
        assertThatThrownBy(() -> project.items(",+", "1"))
                .hasMessageContainingAll("t.csv:2: error: the row has no template", "header on line 1");
        assertThatThrownBy(() -> project.items("card>,BACK,BACK", "1"))
                .hasMessageContaining("t.csv:1:3: error: the header has a second BACK column");
    }

    @Test
    void fieldsGoByTheirBareNamesAndTakeDefaults() {
        Fields fields = project.items("card>,title=Nobody,ID>,BACK=y,title", "2,,a,,Rear")
                .get(0)
                .fields();
        assertThat(fields.names()).containsExactly("Copies", "title", "ID", "BACK", "title (back)");
        assertThat(fields.values()).containsExactly("2", "Nobody", "a", "y", "Rear");
    }

    @Test
    void theCountDoesNotHideAColumnOfItsName() {
        assertThat(project.items("card,copies", "2,many").get(0).fields().names())
                .containsExactly("", "copies");
    }
}
