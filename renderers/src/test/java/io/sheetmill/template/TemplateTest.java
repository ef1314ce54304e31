package io.sheetmill.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.problem.Origin;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.template.dom.Element;
import io.sheetmill.testing.PictureAssert;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A row's edits draw what the file would if it had been edited by hand, and what they leave alone is shared. */
class TemplateTest {
    private static final Origin CELL = new Origin("cards.csv", 7, 3);

    private TemplateFixture fixture;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        fixture = new TemplateFixture(folder);
    }

    @Test
    void untouchedNeighboursAreOneNodeInEveryRow() {
        Drawing drawing = fixture.open("<rect width='9' height='9'/><circle r='5'/><text id='t' y='20'>x</text>");
        Template template = fixture.template(drawing, "t");
        List<Node> fragments = Stream.of("one", "two")
                .map(word ->
                        draw(template, edits -> edits.setText(drawing.byId("t"), List.of(CellText.of(word)), CELL)))
                .map(TemplateTest::firstShared)
                .toList();
        assertThat(fragments.get(0)).isSameAs(fragments.get(1));
        assertThat(((Group) fragments.get(0)).children()).hasSize(2);
    }

    @Test
    void equalValuesCompileOnce() {
        Drawing drawing = fixture.open("<rect id='r' width='9' height='9'/>");
        Template template = fixture.template(drawing, "r");
        List<Node> fragments = Stream.of("red", "blue", "red")
                .map(colour -> firstShared(
                        draw(template, edits -> edits.setProperty(drawing.byId("r"), "fill", colour, CELL))))
                .toList();
        assertThat(fragments.get(0)).isSameAs(fragments.get(2)).isNotSameAs(fragments.get(1));
    }

    @Test
    void groupStyleReachesTextFromTheSameRow() {
        assertEdited(
                "<g id='g' fill='%s'><text id='t' y='30'>%s</text></g>",
                List.of("red", "old"), List.of("blue", "new"), (drawing, edits) -> {
                    edits.setProperty(drawing.byId("g"), "fill", "blue", CELL);
                    edits.setText(drawing.byId("t"), List.of(CellText.of("new")), CELL);
                });
    }

    @Test
    void editedStopRecoloursWhatUsesItsGradient() {
        assertEdited(
                "<linearGradient id='g'><stop id='s' stop-color='%s'/><stop offset='1'/></linearGradient>"
                        + "<g fill='url(#g)'><rect width='60' height='60'/></g>",
                List.of("red"),
                List.of("lime"),
                (drawing, edits) -> edits.setProperty(drawing.byId("s"), "stop-color", "lime", CELL));
    }

    @Test
    void cloneShowsTheRowsText() {
        assertEdited(
                "<text id='t' y='20'>%s</text><use href='#t' y='20'/>",
                List.of("old"),
                List.of("new"),
                (drawing, edits) -> edits.setText(drawing.byId("t"), List.of(CellText.of("new")), CELL));
    }

    @Test
    void textTakesTheStyleAndPlaceOfItsFirstWords() {
        assertEdited(
                "<text id='t'><tspan fill='red'/><tspan x='5' y='30' fill='blue'>%s</tspan><tspan>%s</tspan></text>",
                List.of("old", "tail"),
                List.of("new", ""),
                (drawing, edits) -> edits.setText(drawing.byId("t"), List.of(CellText.of("new")), CELL));
    }

    @Test
    void namesAreReplacedInTheTemplateAndOnceInCells() {
        assertEdited(
                "<text id='t' y='20'>%s</text><text id='u' y='40'>%s</text>",
                List.of("5% %a%", "x"), List.of("5% B", "%b%!"), (drawing, edits) -> {
                    edits.setText(drawing.byId("u"), List.of(CellText.of("%a%!")), CELL);
                    edits.substitute("a", List.of(CellText.of("%b%")), CELL);
                    edits.substitute("b", List.of(CellText.of("B")), CELL);
                });
    }

    @Test
    void newOriginalIsCentredOnTheOld() {
        assertEdited(
                "<defs><circle id='a' cx='30' cy='30' r='5'/><rect id='b' width='20' height='10'/></defs><use id='u' href='#%s' x='%s' y='%s'/>",
                List.of("a", "0", "0"),
                List.of("b", "20", "25"),
                (drawing, edits) -> edits.setLink(drawing.byId("u"), "b", CELL));
    }

    @Test
    void badValueIsReportedAtEveryCellThatHasIt() {
        Drawing drawing = fixture.open("<rect id='r' width='9' height='9'/>");
        Template template = fixture.template(drawing, "r");
        for (int line = 2; line <= 3; line++) {
            Origin cell = CELL.at(line, 4);
            draw(template, edits -> edits.setProperty(drawing.byId("r"), "fill", "gren", cell));
        }
        String message =
                ": warning: cannot use \"gren\" as the fill of <rect id=\"r\">\n  hint: did you mean \"green\"?";
        assertThat(fixture.messages()).containsExactly("cards.csv:2:4" + message, "cards.csv:3:4" + message);
    }

    @Test
    void unknownOriginalIsAnErrorAtItsCell() {
        Drawing drawing = fixture.open("<circle id='tank' r='5'/><use id='u' href='#tank'/>");
        assertThatThrownBy(() ->
                        draw(fixture.template(drawing, "u"), edits -> edits.setLink(drawing.byId("u"), "tnak", CELL)))
                .hasMessage("""
                        cards.csv:7:3: error: there is no element "tnak" to clone in drawing.svg
                          hint: did you mean "tank"? the ids are tank, u""");
    }

    @Test
    void lostWordsAreReportedAtTheirCell() {
        Drawing drawing =
                fixture.open("<rect id='r' width='30' height='10'/><text id='t' style='shape-inside:url(#r)'/>");
        draw(
                fixture.template(drawing, "t"),
                edits -> edits.setText(drawing.byId("t"), List.of(CellText.of("draw three cards")), CELL));
        assertThat(fixture.messages()).containsExactly("""
                cards.csv:7:3: warning: the text does not fit in <text id="t">, and "three cards" is left out
                  hint: shorten the text, give it more room, or lower --min-text-scale""");
    }

    private void assertEdited(String body, List<String> before, List<String> after, BiConsumer<Drawing, Edits> edit) {
        Drawing drawing = fixture.open(body.formatted(before.toArray()));
        String[] ids = drawing.elements().stream()
                .map(Element::id)
                .filter(Objects::nonNull)
                .toArray(String[]::new);
        Template template = fixture.template(drawing, ids);
        Node unedited = draw(template, edits -> {});
        Node edited = draw(template, edits -> edit.accept(drawing, edits));
        assertThat(TemplateFixture.pixels(edited).argb())
                .isNotEqualTo(TemplateFixture.pixels(unedited).argb());
        PictureAssert.assertThatPicture("edited", TemplateFixture.pixels(edited).asImage())
                .looksLike(TemplateFixture.pixels(fixture.node(body.formatted(after.toArray())))
                        .asImage());
    }

    private Node draw(Template template, Consumer<Edits> row) {
        Edits edits = new Edits();
        row.accept(edits);
        return template.draw(edits, fixture.problems::add);
    }

    private static Node firstShared(Node node) {
        Group group = (Group) node;
        return group.isShared() ? group : firstShared(group.children().get(0));
    }
}
