package io.sheetmill.render.svg;

import static io.sheetmill.testing.Samples.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.scene.Colour;
import io.sheetmill.scene.GlyphRun;
import io.sheetmill.scene.Glyphs;
import io.sheetmill.scene.Gradient;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Transform;
import io.sheetmill.testing.Samples;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SvgWriterTest {
    private static final Colour BLUE = Colour.rgb(0x1040c0);
    private static final Node EVERYTHING = Group.of(
            SvgSamples.all().stream().map(sample -> sample.scene().content()).toList());

    @Test
    void hasItsTrueSize() throws Exception {
        assertThat(write(Group.EMPTY).select("svg").outerHtml())
                .contains("width=\"178.5pt\"", "height=\"252pt\"", "viewBox=\"0 0 178.5 252\"");
    }

    @Test
    void definesWhatRepeatsOnce() throws Exception {
        List<Gradient.Stop> stops = List.of(new Gradient.Stop(0, BLUE), new Gradient.Stop(1, Colour.WHITE));
        Gradient gradient =
                new Gradient(new Gradient.Linear(0, 0, 9, 0), stops, Gradient.Spread.PAD, Transform.IDENTITY);
        Node all = Samples.all(
                Group.shared(box(1, 2, 3, 4, BLUE)),
                box(0, 0, 9, 9, gradient),
                new GlyphRun(glyphs("a", "a"), Transform.IDENTITY, BLUE, null),
                new Picture(
                        Samples.bitmap(Samples.painting(4, 4, BufferedImage.TYPE_INT_RGB), "png"),
                        Transform.scaling(9, 9),
                        true));

        Document svg = write(Samples.all(all, all));

        assertThat(svg.select("defs > *"))
                .extracting(element -> element.tagName())
                .containsExactly("g", "linearGradient", "path", "image");
        assertThat(svg.select("use")).hasSize(8);
    }

    @Test
    void refersOnlyToItsOwnPrefixedIds() throws Exception {
        StringWriter text = new StringWriter();
        SvgFragments fragments = new SvgFragments(text, "card7-");
        fragments.write(EVERYTHING);
        fragments.writeDefinitions();
        Document svg = Jsoup.parse(text.toString(), Parser.xmlParser());

        List<String> ids = svg.select("[id]").eachAttr("id");
        assertThat(ids).doesNotHaveDuplicates().allMatch(id -> id.startsWith("card7-"));
        assertThat(Pattern.compile("(?:href=\"|url\\()(?!data:)#?([^\")]*)")
                        .matcher(svg.outerHtml())
                        .results()
                        .map(match -> match.group(1)))
                .hasSameElementsAs(ids);
    }

    @ParameterizedTest
    @MethodSource("labels")
    void labelsARunWithItsText(List<String> texts, String label) throws Exception {
        Glyphs glyphs = glyphs(texts.toArray(String[]::new));
        Node plain = new GlyphRun(glyphs, Transform.IDENTITY, BLUE, null);
        Node outlined = new GlyphRun(glyphs, Transform.IDENTITY, null, Stroke.of(BLUE, 1));

        assertThat(write(Samples.all(plain, outlined)).select("[role=img]").eachAttr("aria-label"))
                .containsExactly(label, label);
    }

    static Object[][] labels() {
        return new Object[][] {
            {List.of("<", "&", "\"", "ffi", "😀"), "<&\"ffi😀"},
            {List.of("a", "\0", "\ud800", "\uffff", "\n", "b"), "a b"},
            {List.of("ג", "ב", "א"), "אבג"}
        };
    }

    @Test
    void fragmentsShareDefinitionsAcrossLayers() throws IOException {
        StringWriter text = new StringWriter();
        SvgFragments fragments = new SvgFragments(text, "sm-");
        Node shared = Group.shared(box(0, 0, 1, 1, BLUE));
        for (int layer = 0; layer < 2; layer++) {
            fragments.write(shared);
            fragments.writeDefinitions();
        }

        assertThat(text.toString()).isEqualTo("""
                <use xlink:href="#sm-part1"/>
                <defs>
                <g id="sm-part1">
                <path d="M0 0L1 0L1 1L0 1Z" fill="#1040c0"/>
                </g>
                </defs>
                <use xlink:href="#sm-part1"/>
                """);
    }

    @Test
    void passesOnAFailureToWrite() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();

        assertThatThrownBy(() -> new SvgFragments(closed, "").write(EVERYTHING)).isInstanceOf(IOException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "-1e-17,0",
        "12,12",
        "-0.05,-0.05",
        "0.99999999,1",
        "1.23456789e-4,0.0001234568",
        "1e9,1000000000"
    })
    void spellsNumbersPlainly(double value, String text) {
        assertThat(SvgValueFormat.of(value)).isEqualTo(text);
    }

    @Property(seed = "1")
    void numbersKeepSevenDigits(@ForAll @DoubleRange(min = -1e8, max = 1e8) @Scale(9) double value) {
        assertThat(Math.abs(Double.parseDouble(SvgValueFormat.of(value)) - value))
                .isLessThanOrEqualTo(Math.max(1e-12, Math.abs(value) * 1e-6));
    }

    /** Returns one and the same glyph for each text. */
    private static Glyphs glyphs(String... texts) {
        Glyphs letter = firstRunIn(Samples.text("a", 0, 0, 10)).glyphs();
        int[] ids = new int[texts.length];
        Arrays.fill(ids, letter.id(0));
        return new Glyphs(letter.typeface(), 10, ids, new float[texts.length], texts);
    }

    private static GlyphRun firstRunIn(Node node) {
        return node instanceof Group group ? firstRunIn(group.children().get(0)) : (GlyphRun) node;
    }

    private static Document write(Node content) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SvgWriter.write(new Scene(new Size(178.5, 252), content), List.of(), out);
        // jsoup forgives what an XML parser will not.
        DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toByteArray()));
        return Jsoup.parse(out.toString(StandardCharsets.UTF_8), Parser.xmlParser());
    }
}
