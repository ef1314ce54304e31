package io.sheetmill.format.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sheetmill.cli.Run;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A layout is written as {@code type name=value ...}, with a semicolon between rows and a tilde for a space. At size 100,
 * DejaVu Sans rises 92.8 and falls 23.6; its M advances 86.3; its H advances 75.2 and has ink from 9.8 to 65.4, 72.9 high.
 */
class LayersTest {
    private static final List<String> COLUMNS = List.of(
            ("type id optional val x y width height scaleX scaleY regX regY offsetX offsetY rotate color textAlign"
                            + " lineHeight style size font baseline")
                    .split(" "));
    private static final String CANVAS = "canvas width=400 height=300;";
    private static final String SHEET = "spriteSheet id=s val=four.png width=20 height=10 font=RgBK";
    private static final String ITEMS = "filename,n,blank,ink,left,lines,w\na.png,30,,blue,oops,\"H\nH\",50\n";

    @TempDir
    Path folder;

    /** Four frames of 20 by 10: red and green, above blue and black. */
    @BeforeEach
    void paint() throws IOException {
        int[] colours = {0xff0000, 0x00ff00, 0x0000ff, 0};
        BufferedImage picture = new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 800; i++) {
            picture.setRGB(i % 40, i / 40, colours[i % 40 / 20 + i / 400 * 2]);
        }
        ImageIO.write(picture, "png", folder.resolve("four.png").toFile());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IMAGE val=four.png                                                   |   0 |   0 |  40 |  20
            image val=four.png x=n y=5 offsetX=10 offsetY=N                      |  40 |  35 |  80 |  55
            image val=four.png x=left y=top offsetX=blank                        |   0 |   0 |  40 |  20
            image val=four.png x=center y=center regX=center regY=center         | 180 | 140 | 220 | 160
            image val=four.png offsetX=right offsetY=bottom regX=right regY=bottom | 360 | 280 | 400 | 300
            image val=four.png x=width y=height regX=10 regY=5                   |  30 |  15 |  70 |  35
            image val=four.png width=80 scaleX=1,5 scaleY=3                      |   0 |   0 | 120 |  60
            image val=four.png width=height height=width                         |   0 |   0 |  20 |  40
            image val=four.png x=100 scaleX=-2                                   |  20 |   0 | 100 |  20
            image val=four.png x=100 y=100 rotate=90 scaleX=2 regX=10            |  80 |  80 | 100 | 160
            image val=blank optional=yes; _note val=x; image val=four.png        |   0 |   0 |  40 |  20
            text val=H size=100                                                  |  10 |  20 |  65 |  93
            text val=H                                                           |   2 |   4 |  13 |  19
            text val=H size=100 x=right y=bottom regX=right regY=bottom          | 335 | 216 | 390 | 289
            text val=H size=100 width=150.4 height=207                           |  20 |  40 | 131 | 186
            text val=lines size=100                                              |  10 |  20 | 172 |  93
            text val=H size=100 style=bold                                       |   9 |  20 |  74 |  93
            text val=H size=100 style=normal~700                                 |   9 |  20 |  74 |  93
            text val=H size=100 style=italic                                     |   3 |  20 |  72 |  93
            text val=H size=100 font=Nothing,'DejaVu~Sans~Mono'                  |   7 |  20 |  54 |  93
            text val=H size=100 y=100 baseline=alphabetic                        |  10 |  27 |  65 | 100
            text val=H size=100 y=100 baseline=hanging                           |  10 | 101 |  65 | 174
            text val=H size=100 y=100 baseline=middle                            |  10 |  62 |  65 | 135
            text val=H size=100 y=100 baseline=ideographic                       |  10 |   4 |  65 |  76
            textbox val=H size=100 y=100 width=300 height=5                      |  10 |   4 |  65 |  76
            textbox val=H~H size=100 width=183 baseline=top                      |  10 |  20 | 172 |  93
            textbox val=H~H size=100 width=181 baseline=top                      |  10 |  20 |  65 | 217
            textbox val=H/H size=100 width=130 baseline=top                      |  10 |  20 | 174 | 102
            textbox val=lines size=100 width=300 baseline=top lineHeight=80      |  10 |  20 |  65 | 173
            textbox val=lines size=100 width=300 y=bottom regY=bottom lineHeight=80 | 10 | 44 | 65 | 196
            textbox val=H size=100 width=200 x=200 y=100 textAlign=center        | 172 |   4 | 228 |  76
            textbox val=H size=100 width=200 x=200 y=100 textAlign=right         | 135 |   4 | 190 |  76
            textbox val=H size=100 width=200 y=100 textAlign=right regX=left     | 135 |   4 | 190 |  76
            textbox val=H size=100 width=200 x=right y=100 textAlign=center regX=right | 272 | 4 | 328 | 76
            SHEET; bitmaptext val=R~B font=s x=right y=bottom regX=right regY=bottom | 340 | 290 | 400 | 300
            SHEET; bitmaptext val=R?B font=s                                     |   0 |   0 |  40 |  10
            SHEET regX=center regY=4; bitmaptext val=R font=s x=50 y=50          |  40 |  46 |  60 |  56
            """)
    void inkLiesWhereTheLayoutSays(String layers, int left, int top, int right, int bottom) throws IOException {
        Rectangle ink = inkOf(drawn(layers));

        assertThat(new double[] {ink.x, ink.y, ink.getMaxX(), ink.getMaxY()})
                .containsExactly(new double[] {left, top, right, bottom}, within(1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text val=H size=100                                  | 15 | 50 | ff000000
            text val=H size=100 color=ink                        | 15 | 50 | ff0000ff
            text val=H size=100 color=#ff000080                  | 15 | 50 | 80ff0000
            image val=four.png; image val=four.png x=n           | 35 |  5 | ffff0000
            image val=four.png x=n; image val=four.png           | 35 |  5 | ff00ff00
            image val=four.png x=40 scaleX=-1                    |  5 |  5 | ff00ff00
            SHEET; bitmaptext val=bGr font=s                     | 10 |  5 | ff0000ff
            SHEET; bitmaptext val=bGr font=s                     | 30 |  5 | ff00ff00
            SHEET; bitmaptext val=bGr font=s                     | 50 |  5 | ffff0000
            SHEET; bitmaptext val=R~R font=s                     | 30 |  5 | 0
            """)
    void pixelHasItsColour(String layers, int x, int y, String argb) throws IOException {
        assertThat(Integer.toHexString(drawn(layers).getRGB(x, y))).isEqualTo(argb);
    }

    @Test
    void smallCapitalsAreLowerThanCapitalsAndAscenders() throws IOException {
        assertThat(inkOf(drawn("text val=h size=100 style=small-caps")).height).isBetween(48, 62);
    }

    @ParameterizedTest
    @CsvSource({"left", "N"})
    void reservedWordsAndOtherCasesAreOnlyTextInVal(String val) throws IOException {
        Rectangle word = inkOf(drawn("text size=100 val=" + val));

        // A zero-width joiner makes it a literal beyond doubt.
        assertThat(word).isEqualTo(inkOf(drawn("text size=100 val=" + val + "~\u200D")));
    }

    @Test
    void canvasFollowsTheItem() throws IOException {
        render("filename,w\na.png,50\nb.png,90\n", "canvas width=w height=20; image val=four.png x=right regX=right")
                .succeeded();

        assertThat(inkOf(output("a.png"))).isEqualTo(new Rectangle(10, 0, 40, 20));
        assertThat(inkOf(output("b.png"))).isEqualTo(new Rectangle(50, 0, 40, 20));
        assertThat(output("b.png").getWidth()).isEqualTo(90);
    }

    @Test
    void bothTablesMayBeJson() throws IOException {
        Path items = Files.writeString(folder.resolve("i.json"), "[{\"filename\":\"a.png\",\"at\":7}]");
        Path layout = Files.writeString(folder.resolve("l.json"), """
                [{"type":"canvas","width":60,"height":30}, {"type":"image","val":"four.png","x":"at"}]""");

        Run.of("render", items, "-t", layout, "-o", folder + "/out/").succeeded();

        assertThat(inkOf(output("a.png"))).isEqualTo(new Rectangle(7, 0, 40, 20));
    }

    @Test
    void exampleFillsOneSheetWithItsQuantities() {
        Path example = Run.DATASETS.resolve("layers");
        Run run = Run.of(
                "render",
                example.resolve("items.csv"),
                "-t",
                example.resolve("layout.csv"),
                "-o",
                folder.resolve("deck.pdf"));

        assertThat(run.succeeded().err()).contains("layers: 9 items, 1 sheet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text val=a                            | layout.csv: error: the layout has no canvas
            CANVAS canvas                         | layout.csv:3: error: there is already a canvas on line 2
            canvas width=5                        | layout.csv:2:8: error: height is empty
            canvas width=0 height=5               | layout.csv:2:7: error: width has to be above 0
            CANVAS txet val=a                     | layout.csv:3:1: error: unknown type "txet"
            CANVAS text val=blank optional=false  | items.csv:2:3: error: nothing to draw for the text at
            CANVAS text optional=0                | layout.csv:3:4: error: nothing to draw
            CANVAS image val=ink                  | items.csv:2:4: error: picture "blue" not found
            CANVAS text val=a x=ink               | items.csv:2:4: error: x cannot be "blue"
            CANVAS text val=a color=bleu          | layout.csv:3:16: error: "bleu" is not a colour
            CANVAS text val=a style=blod          | layout.csv:3:19: error: unknown style "blod"
            CANVAS text val=a baseline=low        | layout.csv:3:22: error: unknown baseline "low"
            CANVAS text val=a                     | layout.csv:3:21: warning: font "Impact" not found
            CANVAS textbox val=a                  | layout.csv:3:7: error: width is empty
            CANVAS textbox val=a width=9 textAlign=top | layout.csv:3:17: error: unknown alignment "top"
            CANVAS spriteSheet                    | layout.csv:3:2: error: a sprite sheet needs an id
            CANVAS SHEET; SHEET                   | layout.csv:4:2: error: two sprite sheets are called "s"
            CANVAS bitmaptext val=a font=s        | layout.csv:3:21: error: no sprite sheet is called "s"
            CANVAS SHEET; bitmaptext val=z font=s | layout.csv:4:4: warning: the sprite sheet "s" has no frame for "z"
            CANVAS SHEET width=w; bitmaptext val=R font=s | layout.csv:3: error: a frame of "s" is larger than its picture
            """)
    void faultInALayerIsPlaced(String layout, String message) throws IOException {
        assertThat(render(ITEMS, layout).err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,cost       | type,width         | items.csv:1: error: the header has no column "filename"
            filename,,cost  | type,width         | items.csv:1:2: error: this column has no name
            filename,a,a    | type,width         | items.csv:1:3: error: two columns are called "a"
            filename,a      | type,width,x,x     | layout.csv:1:4: error: two columns are called "x"
            filename,a      | type,width,colour  | layout.csv:1:3: warning: the column "colour" means nothing in a layout
            Deck;filename,a | type,width         | items.csv:1: note: skipped what stands above the header on line 2
            """)
    void faultInAHeaderIsPlaced(String items, String layout, String message) throws IOException {
        assertThat(renderTables(items.replace(';', '\n'), layout).err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            image val=four.png x=1,050      | error: "1,050" is a different number | write 1050 or 1.05
            image val=four.png width=1.024  | error: "1.024" is a different number | write 1024 or 1.0240
            image val=four.png rotate=1,125 | error: "1,125" is a different number | write 1125 or 1.1250
            """)
    void refusesWhatHasTwoReadings(String layers, String message, String hint) throws IOException {
        assertThat(render(ITEMS, CANVAS + layers).err()).contains(message, hint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            image val=four.png x=１２ y=0,125 scaleX=1.125 | image val=four.png x=12 y=0.125 scaleX=1.1250
            SHEET; bitmaptext val=R font=S                | SHEET; bitmaptext val=R font=s
            """)
    void drawsTwoSpellingsAlike(String loose, String plain) throws IOException {
        assertThat(inkOf(drawn(loose))).isEqualTo(inkOf(drawn(plain)));
    }

    @Test
    void aTextNamesAColumnInAnotherCaseUnlessItMayBeALabel() throws IOException {
        Rectangle value = inkOf(drawn("text val=blue"));

        assertThat(render("filename,INK\na.png,blue", CANVAS + "text val=ink").err())
                .contains("note: \"ink\" is taken for the column \"INK\"");
        assertThat(inkOf(output("a.png"))).isEqualTo(value);
        assertThat(render("filename,INK\na.png,blue", CANVAS + "text val=ink; text val=Ink")
                        .err())
                .contains("error: both \"ink\" and \"Ink\" could mean the column \"INK\"");
        assertThat(render(ITEMS, CANVAS + "text val=Ink").err()).contains("note: \"Ink\" is printed as a label");
        assertThat(render(ITEMS, CANVAS + "text val=Ink; text val=ink").err()).doesNotContain("the column");
    }

    @Test
    void skipsANoteAboveALayoutAndWarnsOfCellsBeyondAHeader() throws IOException {
        Run run = renderTables("filename\na,b", "Type,Monsters\ntype,width,height\ncanvas,9,9,c");

        assertThat(run.err())
                .contains(
                        "layout.csv:1: note: skipped what stands above the header on line 2",
                        "layout.csv:3:4: warning: cells beyond the header are ignored",
                        "items.csv:2:2: warning: cells beyond the header are ignored");
    }

    @Test
    void formatNeedsALayout() throws IOException {
        Path items = Files.writeString(folder.resolve("items.csv"), ITEMS);

        assertThat(Run.of("render", items, "--format", "layers", "-o", folder + "/out/")
                        .err())
                .contains("this table needs a layout");
    }

    private BufferedImage drawn(String layers) throws IOException {
        Run run = render(ITEMS, CANVAS + layers);
        assertThat(run.status()).as(run.err()).isZero();
        return output("a.png");
    }

    private BufferedImage output(String name) throws IOException {
        return ImageIO.read(folder.resolve("out").resolve(name).toFile());
    }

    private Run render(String items, String layers) throws IOException {
        StringBuilder layout = new StringBuilder(String.join(",", COLUMNS));
        for (String layer :
                layers.replace("CANVAS", CANVAS).replace("SHEET", SHEET).split(";", -1)) {
            String[] cells = new String[COLUMNS.size()];
            Arrays.fill(cells, "");
            for (String setting : ("type=" + layer.strip()).split(" ", -1)) {
                String[] parts = setting.split("=", 2);
                cells[COLUMNS.indexOf(parts[0])] = '"' + parts[1].replace('~', ' ') + '"';
            }
            layout.append('\n').append(String.join(",", cells));
        }
        return renderTables(items, layout.toString());
    }

    private Run renderTables(String items, String layout) throws IOException {
        Path data = Files.writeString(folder.resolve("items.csv"), items);
        return Run.of(
                "render", data, "-t", Files.writeString(folder.resolve("layout.csv"), layout), "-o", folder + "/out/");
    }

    private static Rectangle inkOf(BufferedImage image) {
        Rectangle ink = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                if (image.getRGB(x, y) >>> 24 > 100) {
                    ink.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return ink;
    }
}
