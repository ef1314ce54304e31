package io.sheetmill.text;

import static io.sheetmill.text.TextSamples.NO_PROBLEMS;
import static io.sheetmill.text.TextSamples.PLAIN;
import static io.sheetmill.text.TextSamples.baselines;
import static io.sheetmill.text.TextSamples.lefts;
import static io.sheetmill.text.TextSamples.paragraph;
import static io.sheetmill.text.TextSamples.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sheetmill.problem.Problem;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.GlyphRun;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Outline;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class WrappedTextTest {
    private static final Offset<Double> CLOSE = within(1e-3);
    private static final Typesetter TYPESETTER = new Typesetter();
    private static final String RULE = "A lantern burns for three turns, then its keeper pays two oil or loses it.";

    private static LaidOutText flow(String text, Align align, FlowRegion region, double minScale) {
        return TYPESETTER.flow(List.of(Paragraph.of(text, PLAIN, align)), region, minScale, NO_PROBLEMS);
    }

    private static FlowRegion box(double width, double height) {
        return FlowRegion.of(List.of(outline(0, 0, width, height)), List.of(), 0);
    }

    private static Outline outline(double x, double y, double width, double height) {
        return Outline.of(new Box(x, y, width, height));
    }

    @Test
    void wrapsFromTheTopOfAPaddedBox() {
        LaidOutText text =
                flow("one two three", Align.END, FlowRegion.of(List.of(outline(0, 0, 55, 50)), List.of(), 5), 1);
        double first = 5 + 1.25 + 10 * 1556 / 2048.0;
        assertThat(texts(text)).containsExactly("one two", "three");
        assertThat(baselines(text)).containsExactly(new double[] {first, first + 12.5}, CLOSE);
        assertThat(text.bounds().right()).isCloseTo(50, CLOSE);
    }

    @Test
    void justifiesAllButTheLastLine() {
        List<GlyphRun> lines = TextSamples.runs(flow("n n n n n n", Align.JUSTIFY, box(40, 50), 1));
        double n = TYPESETTER.measure(List.of(new Span("n", PLAIN)));
        assertThat(lines.get(0).glyphs().x(6) + n).isCloseTo(40, CLOSE);
        assertThat(lines.get(1).glyphs().x(2) + n)
                .isCloseTo(TYPESETTER.measure(List.of(new Span("n n", PLAIN))), CLOSE);
    }

    @Test
    void aLineFitsIfNineTenthsOfItDo() {
        assertThat(flow("a", Align.START, box(50, 11.25), 1).lost()).isEmpty();
        assertThat(flow("a", Align.START, box(50, 11.2), 1).lost()).isEqualTo("a");
    }

    @Test
    void shrinksNoMoreThanItMust() {
        LaidOutText text = flow(RULE, Align.START, box(100, 36), 0.6);
        assertThat(text.lost()).isEmpty();
        assertThat(text.scale()).isBetween(0.61, 0.99);
        assertThat(flow(RULE, Align.START, box(100, 36), text.scale() + 0.01).lost())
                .isNotEmpty();
    }

    @Test
    void aLongWordShrinksBeforeItIsBroken() {
        assertThat(texts(flow("lighthouse", Align.START, box(40, 50), 0.6))).containsExactly("lighthouse");
        List<Problem> warnings = new ArrayList<>();
        LaidOutText cut =
                TYPESETTER.flow(List.of(Paragraph.of("lighthouse", PLAIN, Align.START)), box(40, 50), 1, warnings::add);
        assertThat(texts(cut)).containsExactly("lightho", "use");
        assertThat(warnings).singleElement().asString().contains("\"lighthouse\" is too long for its box");
    }

    @Property(seed = "5", tries = 200)
    void everyLetterIsDrawnInsideOrReportedLost(
            @ForAll @IntRange(min = 1, max = 150) int width,
            @ForAll @IntRange(min = 1, max = 90) int height,
            @ForAll boolean round,
            @ForAll Align align) {
        Outline shape = round ? Outline.of(new Ellipse2D.Double(0, 0, width, height)) : outline(0, 0, width, height);
        LaidOutText text = flow(RULE, align, FlowRegion.of(List.of(shape), List.of(), 0), 0.6);
        assertThat(String.join("", texts(text)) + text.lost()).isEqualToIgnoringWhitespace(RULE);
        assertThat(text.bounds().x()).isGreaterThan(-0.01);
        assertThat(text.bounds().right()).isLessThan(width + 0.01);
        assertThat(text.bounds().bottom()).isLessThan(height + 0.01);
    }

    @Test
    void fillsShapesInTurn() {
        FlowRegion two = FlowRegion.of(List.of(outline(0, 0, 30, 13), outline(100, 0, 30, 13)), List.of(), 0);
        LaidOutText text = flow("one two three", Align.START, two, 1);
        assertThat(lefts(text)).containsExactly(0, 100);
        assertThat(text.lost()).isEqualTo("three");
    }

    @Test
    void runsOnBothSidesOfAHole() {
        FlowRegion holed = FlowRegion.of(List.of(outline(0, 0, 100, 50)), List.of(outline(30, 0, 40, 12)), 0);
        assertThat(lefts(flow("one two three", Align.START, holed, 1))).containsExactly(0, 70, 0);
    }

    @Test
    void aSlantingSideIsMetATenthOfTheWayDownALine() {
        Path2D.Double wedge = new Path2D.Double();
        wedge.moveTo(50, 0);
        wedge.lineTo(100, 0);
        wedge.lineTo(100, 50);
        wedge.lineTo(0, 50);
        LaidOutText text = flow("a", Align.START, FlowRegion.of(List.of(Outline.of(wedge)), List.of(), 0), 1);
        assertThat(lefts(text)).containsExactly(new double[] {50 - 1.25}, CLOSE);
    }

    @Test
    void aLargerSpanLowersItsLineAndAnIconDoesNot() {
        TextStyle big = TextSamples.style(20);
        Span word = new Span("a", PLAIN);
        Span icon = new Span("X", big, Group.EMPTY, CharacterPositions.NONE, 0.2);
        double plain = baselines(flow("a", Align.START, box(90, 90), 1))[0];
        assertThat(baselines(TYPESETTER.flow(paragraph(word, icon), box(90, 90), 1, NO_PROBLEMS)))
                .containsOnly(plain);
        assertThat(baselines(TYPESETTER.flow(paragraph(word, new Span("b", big)), box(90, 90), 1, NO_PROBLEMS)))
                .containsOnly(2 * plain);
    }

    @Test
    void blankLinesAtTheEndDoNotShrinkTheText() {
        List<Paragraph> text = List.of(Paragraph.of("a", PLAIN, Align.START), Paragraph.of("", PLAIN, Align.START));
        assertThat(TYPESETTER.flow(text, box(50, 13), 0.6, NO_PROBLEMS).scale()).isEqualTo(1);
    }

    @Test
    void aColumnHangsFromItsFirstBaselineAndLetsLongWordsStickOut() {
        Paragraph indented = new Paragraph(List.of(new Span("a lighthouse b", PLAIN)), PLAIN, Align.START, false, 4);
        LaidOutText text = TYPESETTER.column(List.of(indented), 10, 20, 30, NO_PROBLEMS);
        assertThat(texts(text)).containsExactly("a", "lighthouse", "b");
        assertThat(lefts(text)).containsExactly(14, 10, 10);
        assertThat(baselines(text)).containsExactly(new double[] {20, 32.5, 45}, CLOSE);
    }
}
