package io.sheetmill.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.sheetmill.css.Colours;
import io.sheetmill.css.Lengths;
import io.sheetmill.format.input.FormatOptions;
import io.sheetmill.item.BadRowException;
import io.sheetmill.item.DeckEntry;
import io.sheetmill.item.Item;
import io.sheetmill.job.option.Options;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.render.raster.Rasterizer;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableBytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * No text in a header, a cell or a template's attribute makes a parser throw anything but a diagnostic.
 *
 * <p>It is also a target for Jazzer: {@code --target_class=io.sheetmill.format.AnyTextTest}.
 */
public class AnyTextTest {
    private static final List<String> HEADERS = List.of(
            "t",
            "name",
            "u",
            "r-?",
            "r?",
            "+",
            "@",
            "r[style:fill]",
            "r[style:stroke-dasharray]",
            "r[style:stroke-width]",
            "r[style:filter]",
            "r[style]",
            "r[width]",
            "r[rx]",
            "r[transform]",
            "p[d]",
            "t[style:font]",
            "t[style]",
            "t[x]",
            "t[rotate]",
            "w",
            "w[style]",
            "u[xlink:href]",
            "i[preserveAspectRatio]",
            "g[class]");
    private static final List<String> PIECES = List.of(
            "*",
            "/",
            "{",
            "}",
            "%",
            "%name%",
            "\\n",
            "\n",
            "[",
            "]",
            "?",
            "-",
            ">",
            "<",
            "=",
            "+",
            "@",
            ":",
            ";",
            ",",
            " ",
            "(",
            ")",
            "#",
            "'",
            "\"",
            "!",
            "^",
            "\\",
            ".",
            "e",
            "0",
            "1",
            "9",
            "1e9",
            "1e-9",
            "mm",
            "em",
            "r",
            "t",
            "g",
            "style",
            "BACK",
            "ID",
            "rgb(",
            "hsl(",
            "url(#",
            "blur(",
            "scale(",
            "M",
            "A",
            "z",
            "font-size:",
            "stroke:red;",
            "inline-size:",
            "\u0000",
            "\u00ad",
            "\u05d0",
            "\u202e",
            "\ud83d",
            "\ud83d\ude00",
            "\u0301");
    private static final String TEMPLATE = """
            <svg xmlns="http://www.w3.org/2000/svg" width="40" height="40">
            <g id="g"><rect id="card" width="40" height="40" fill="none"/><rect id="r" width="30" height="30" stroke="red"/>
            <path id="p" d="M0,0H9" stroke="red"/><use id="u" href="#p"/><image id="i" width="9" height="9"/>
            <text id="t" y="20">%name%</text><text id="w" style="shape-inside:url(#r)">a b</text></g></svg>""";
    private static final Path TEMPLATE_FILE = writeTemplate();
    private static final Rasterizer RASTERIZER = new Rasterizer();

    @Property(tries = 300, seed = "11")
    void anyCellGivesAPictureOrADiagnostic(@ForAll("headers") String header, @ForAll("texts") String cell) {
        assertThatCode(() -> draw(header, cell)).doesNotThrowAnyException();
    }

    @Property(tries = 2000, seed = "12")
    void anyLengthOrColourIsReadOrRefused(@ForAll("texts") String text) {
        assertThat(Lengths.toPoints(text).orElse(0)).isFinite();
        assertThatCode(() -> Colours.parse(text)).doesNotThrowAnyException();
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(PIECES).list().ofMaxSize(8).map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<String> headers() {
        return Arbitraries.oneOf(Arbitraries.of(HEADERS), Arbitraries.of(HEADERS), texts());
    }

    /** The first byte picks a header, or makes the text a header itself. */
    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            String text = new String(input, 1, input.length - 1, StandardCharsets.UTF_8);
            int choice = Math.floorMod(input[0], HEADERS.size() + 5);
            Lengths.toPoints(text);
            Colours.parse(text);
            draw(choice < HEADERS.size() ? HEADERS.get(choice) : text, text);
        }
    }

    private static void draw(String header, String cell) {
        Table table = new TwoRows(List.of("card", header), List.of("", cell));
        FormatOptions options = SvgProject.options(SvgProject.BUNDLED_FONTS
                .with(Options.TEMPLATE, TEMPLATE_FILE)
                .with(Options.FORMAT, "countersheet")
                .with(Options.MIN_TEXT_SCALE, 0.6));
        try {
            for (DeckEntry entry : SvgProject.entriesOf(Formats.open(table, options, problem -> {}), problem -> {})) {
                Item item = (Item) entry;
                RASTERIZER
                        .draw(new Scene(new Size(30, 30), item.front().draw(1, problem -> {})), 72)
                        .toPixels();
            }
        } catch (ProblemException | BadRowException diagnostic) {
            assertThat(diagnostic.getMessage()).contains("error: ");
        }
    }

    private static Path writeTemplate() {
        try {
            Path folder = Files.createDirectories(Path.of("target", "any-text"));
            return Files.writeString(folder.resolve("template.svg"), TEMPLATE);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private record TwoRows(List<String> header, List<String> cells) implements Table {
        @Override
        public TableBytes bytes() {
            TableBytes none = new TableBytes(InputStream.nullInputStream(), "any.csv", TEMPLATE_FILE.getParent());
            none.awaitEnd();
            return none;
        }

        @Override
        public Rows open() {
            return Rows.of(
                    List.of(new Row(new Origin(name(), 1, 0), header), new Row(new Origin(name(), 2, 0), cells)));
        }
    }
}
