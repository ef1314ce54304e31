package io.sheetmill.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.sheetmill.item.Item;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drawings as Illustrator, Affinity, Figma and Inkscape export them. */
class ExportedDrawingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<text id='card_x5F_name' y='20'>x</text>",
                "<text id='Card_Name_1_' y='20'>x</text>",
                "<text id='card-name' y='20'>x</text>",
                "<text id='t1' data-name='Card Name' y='20'>x</text>",
                "<g xmlns:serif='http://www.serif.com/' serif:id='Card Name'><text y='20'>x</text></g>",
                "<g id='Card_Name'><rect id='Card Name' width='9' height='9'/><text id='card name' y='20'>x</text></g>"
            })
    void aHeaderFindsALayersName(String artwork) {
        SvgProject project = new SvgProject(folder, artwork);
        assertThat(project.front("Card Name", "Ada").text()).isEqualTo("Ada");
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void shapesGroupsAndClonesTakePictures() throws IOException {
        SvgProject project = new SvgProject(folder, """
                <defs><image id='i' width='9' height='9' href='old.png'/><pattern id='p' width='1' height='1'><use href='#i'/></pattern></defs>
                <circle id='a' r='9' fill='url(#p)'/><g id='b'><image width='9' height='9'/></g><use id='c' href='#i'/>""");
        project.picture("old.png", 3);
        project.picture("new.png", 5);

        List<DrawnContent> seen = project.fronts("a,b,c", "new.png,new.png,new.png", "red,,", ",,old.png", "Ada,,");

        assertThat(seen).extracting(each -> each.pictureWidths).startsWith(List.of(5, 5, 5), List.of(), List.of(3));
        assertThat(seen).extracting(each -> each.fills).startsWith(List.of(), List.of("ff0000"), List.of());
        assertThat(project.messages())
                .singleElement()
                .asString()
                .startsWith("t.csv:5:1: warning: the cell is not printed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <text id='t' x='181.3' y='20'>Sample</text>                                           ; 200
            <rect x='20' width='100' height='40'/><text id='t' x='51.3' y='20'>Sample</text>      ; 70
            <text id='t' x='181.3' y='20' text-anchor='start'>Sample</text>                       ; 186
            <text id='t' x='181.3' y='20'>Sample</text><text id='u' x='181.3' y='20'>I</text>     ; 186
            <text id='t' x='50' y='20'>Sample</text>                                              ; 55
            <text id='t' x='50' y='20' style='text-align:right'>Sample</text>                     ; 83
            """)
    void aSampleThatWasCentredStaysSo(String artwork, double centre) {
        SvgProject project = new SvgProject(folder, artwork);
        assertThat(project.front("t,u", "Al,").ink.centreX()).isCloseTo(centre, within(1.0));
        assertThat(project.messages())
                .filteredOn(message -> message.contains("kept centred"))
                .hasSize(centre % 10 == 0 ? 1 : 0);
    }

    @Test
    void columnsAlignAndShrinkText() {
        SvgProject line = new SvgProject(
                        folder,
                        "<text id='t'><tspan x='50' y='20' style='text-align:start;text-anchor:start'>Sample</tspan></text>")
                .shrinking();
        List<DrawnContent> seen = line.fronts(
                "t,t[style:text-align],t[style:max-width]", "Al,center,", "Bartholomew,,50", "Bartholomew,,20");
        assertThat(seen.get(0).ink.centreX()).isCloseTo(68.7, within(1.0));
        assertThat(seen.get(1).ink.right()).isCloseTo(99.5, within(1.0));
        assertThat(seen.get(1).baselines()).containsExactly(20.0);
        assertThat(line.messages())
                .singleElement()
                .asString()
                .startsWith("t.csv:4:1: warning: the text is wider than its max-width");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<rect id='box' x='50' y='50' width='100' height='100'/>",
                "<circle id='box' cx='100' cy='100' r='50'/>"
            })
    void textLiesInTheMiddleOfAnyShape(String shape) {
        SvgProject project = new SvgProject(
                folder, shape + "<text id='t' style='shape-inside:url(#box);align-content:center'>x</text>");
        assertThat(project.front("t", "One two three four five six").ink.centreY())
                .isCloseTo(100, within(2.0));
    }

    @Test
    void aStyleColumnWinsOverSpansOnlyIfTheyLeaveItNothing() {
        SvgProject project = new SvgProject(folder, """
                <style>.k{fill:blue}</style><text id='a' y='20'><tspan class='k'>A</tspan></text>
                <text id='b' y='20'>B<tspan fill='blue'>b</tspan></text><g id='c'><text y='20' fill='blue'>C</text></g>""");
        assertThat(project.fronts("?[style:fill],Qty", "red,1", ",1"))
                .extracting(seen -> seen.textIn("ff0000"))
                .containsExactly("ABC", "");
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void checkboxesShowWhatWasSavedHidden() {
        String artwork =
                "<g><rect id='card' width='90' height='90'/><text id='a' y='20' style='display:none'>A</text><text id='b' y='20'>B</text></g>";
        SvgProject merge = new SvgProject(folder, artwork);
        assertThat(merge.fronts("a?,b?", "TRUE,✔️", "0,maybe"))
                .extracting(DrawnContent::text)
                .containsExactly("AB", "");
        assertThat(merge.messages()).singleElement().asString().contains("\"maybe\" is neither yes nor no");

        SvgProject sheet = new SvgProject(folder, artwork);
        assertThat(sheet.front("card,a?,b?", ",y,TRUE").text()).isEmpty();
        assertThat(String.join("\n", sheet.messages())).contains("\"a?\" changes nothing", "\"TRUE\" counts as no");
    }

    @Test
    void textThatLeavesItsItemIsReportedUnlessItsSampleDoes() {
        SvgProject project =
                new SvgProject(folder, "<text id='a' x='370' y='20'>x</text><text id='b' x='390' y='40'>WWW</text>");
        project.fronts("a,b", "Al,MM", "Bartholomew,MM");
        assertThat(project.messages())
                .singleElement()
                .asString()
                .startsWith("t.csv:3:1: warning: the text of <text id=\"a\"> runs off");
    }

    @Test
    void aSecondPageIsTheBackIfAColumnFillsIt() {
        String pages = """
                <inkscape:page x='0' y='0' width='400' height='300'/><inkscape:page x='500' y='0' width='200' height='300'/>
                <g><text id='a' y='20'>a</text><text id='b' x='510' y='20'/><text x='510' y='20'>!</text></g>""";
        SvgProject both = new SvgProject(folder, pages);
        Item item = both.items("a,b", "A,B").get(0);
        assertThat(List.of(both.see(item.front()).text(), both.see(item.back()).text()))
                .containsExactly("A", "B!");
        assertThat(both.see(item.back()).ink.x()).isCloseTo(10, within(2.0));
        assertThat(both.messages()).isEmpty();

        SvgProject one = new SvgProject(folder, pages);
        assertThat(one.items("a", "A").get(0).back()).isNull();
        assertThat(one.messages())
                .singleElement()
                .asString()
                .contains("note: the drawing has 2 pages, and those after page 1");
    }

    @Test
    void aQuantityThatIsNoCountGivesNoCopies() {
        SvgProject project = new SvgProject(folder, "<text id='t' y='20'>x</text>");
        assertThat(project.items("t,Quantity", "Eggs,6", "Flour,500 g"))
                .extracting(item -> item.copies().count())
                .containsExactly(1, 1);
        assertThat(project.messages()).singleElement().asString().contains("\"Quantity\" matches nothing");
    }

    @Test
    void keywordsDoWhatAPlainTableMeans() throws IOException {
        SvgProject project = new SvgProject(
                folder,
                "<rect id='card' width='9' height='9'/><text id='ID' y='20'>0</text><text id='t' y='20'>x</text>");
        project.picture("back.png", 4);

        List<Item> items = project.items("Ticket,ID,Back,t,Quantity", "1001,K1,,Ada,2", "1002,K2,back.png,Bo,1");

        assertThat(items)
                .extracting(
                        Item::name,
                        item -> item.copies().count(),
                        item -> project.see(item.front()).text())
                .containsExactly(tuple("K1", 2, "K1Ada"), tuple("K2", 1, "K2Bo"));
        assertThat(items.get(0).back()).isNull();
        assertThat(project.see(items.get(1).back()).pictureWidths).containsExactly(4);
        assertThat(IntStream.range(0, 5).filter(items.get(0).fields().shown())).containsExactly(1, 2, 3, 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"@card,t ; ,x", ",+@card ; ,", ",+ ; ,@card"})
    void anAtSignHidesTheRectWhereverATemplateIsNamed(String header, String row) {
        SvgProject project =
                new SvgProject(folder, "<g><rect id='card' width='90' height='90'/><text id='t' y='20'>x</text></g>");
        DrawnContent seen = project.front(header, "1" + row);
        assertThat(List.of(seen.text(), seen.shapes)).containsExactly("x", List.of());
    }

    @Test
    void layoutBoxesThatOverlapAreReported() {
        SvgProject project = new SvgProject(folder, """
                <g inkscape:groupmode='layer' inkscape:label='cs_layout'><rect id='s' width='50' height='50' stroke='red'/>
                <use href='#s' x='50'/><use id='stray' href='#s' x='70'/></g><rect id='card' width='9' height='9'/>""");
        project.deck("card", "1");
        assertThat(project.messages()).singleElement().asString().contains("<use id=\"stray\"> overlaps");
    }

    @Test
    void aCloneShowsItsOriginalFromAnotherPage() {
        String logo = """
                <inkscape:page x='0' y='0' width='400' height='300'/><inkscape:page x='500' y='0' width='400' height='300'/>
                <text id='b' y='90'>b</text><use href='#gone' display='none'/><defs><image id='gone' href='gone.png'/></defs>
                <g id='logo'><rect x='%1$d' width='9' height='9'/><text id='a' x='%1$d' y='20'>a</text></g><use href='#logo' x='%2$d'/>""";
        for (String artwork : List.of(logo.formatted(0, 500), logo.formatted(500, -500))) {
            SvgProject project = new SvgProject(folder, artwork);
            Item item = project.items("a,b", "A,B").get(0);
            assertThat(List.of(project.see(item.front()), project.see(item.back())))
                    .extracting(DrawnContent::text, seen -> seen.shapes.size())
                    .containsExactly(tuple("B|A", 1), tuple("A", 1));
        }
    }

    @Test
    void aPictureIsFoundBesideItsClipAndBehindAClass() throws IOException {
        SvgProject project = new SvgProject(folder, """
                <style>.s{fill:url(#p)}</style><pattern id='p' width='1' height='1'><image width='9' height='9' href='old.png'/></pattern>
                <rect id='a' class='s' width='9' height='9'/>
                <g id='b'><defs><rect id='r' width='9' height='9'/></defs><clipPath id='c'><use href='#r'/></clipPath>
                <g clip-path='url(#c)'><image width='9' height='9' href='old.png'/></g></g>""");
        project.picture("old.png", 3);
        project.picture("new.png", 5);
        DrawnContent seen = project.front("b,a", "new.png,");
        assertThat(List.of(seen.pictureWidths, seen.fills)).containsExactly(List.of(5), List.of());
    }

    @Test
    void aFirstColumnMayFillARect() {
        SvgProject project =
                new SvgProject(folder, "<rect id='band' width='9' height='9'/><text id='t' y='20'>x</text>");
        assertThat(project.fronts("band,t", ",A", "red,B"))
                .extracting(seen -> seen.fills)
                .containsExactly(List.of("000000"), List.of("ff0000"));
    }

    @Test
    void figmasBytesAreReadAsTheNameTheySpell() {
        SvgProject project = new SvgProject(folder, "<text id='Pr&#195;&#169;nom' y='20'>x</text>");
        assertThat(project.front("Prénom", "Zoé").text()).isEqualTo("Zoé");
    }

    @Test
    void aShapeThatIsHiddenCentresNothingAndOpensNoPicture() {
        SvgProject project = new SvgProject(folder, """
                <pattern id='p' width='1' height='1'><image width='9' height='9' href='gone.png'/></pattern>
                <g display='none'><rect x='20' width='100' height='40' fill='url(#p)'/></g><text id='t' x='51.3' y='20'>Sample</text>""");
        assertThat(project.front("t", "Al").ink.x()).isCloseTo(51.3, within(1.0));
    }

    @Test
    void anEmptySpanMovesNoText() {
        SvgProject project =
                new SvgProject(folder, "<text y='20'>a<tspan x='99' y='80'/>b</text><text id='t' y='20'>x</text>");
        assertThat(project.front("t", "c").text()).isEqualTo("abc");
    }

    @Test
    void aSecondIdColumnIsReported() {
        SvgProject project = new SvgProject(folder, "<text id='t' y='20'>x</text>");
        assertThat(project.items("ID,t,ID", "one,A,two").get(0).name()).isEqualTo("one");
        assertThat(project.messages())
                .singleElement()
                .asString()
                .startsWith("t.csv:1:3: warning: column \"ID\" is repeated");
    }
}
