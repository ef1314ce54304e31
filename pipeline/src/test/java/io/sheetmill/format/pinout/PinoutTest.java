package io.sheetmill.format.pinout;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.cli.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Draws small files at 50 dpi, and compares each with the SVG that it should look like. In a script, ; ends a row. */
class PinoutTest {
    private static final String THEMES = "LABELS,DEFAULT,TYPE,GROUP,A,B;FILL COLOR,red,,,lime,blue;BORDER WIDTH,0;"
            + "FONT SIZE,30;BOX,STD,,,,,,80,40;DPI,50;";
    private static final String PINS = "DRAW;ANCHOR,300,100;PINSET,";
    private static final String STEPS = ",60,30,40,80,10,";
    private static final String BOX = "DRAW;BOX,STD,100,100,200,100,";
    private static final String RED = "<rect x='100' y='100' width='200' height='100' fill='red'/>";
    private static final String LINE = "<path fill='none' stroke='black' d=";
    private static final String PIN = "<circle cx='320' cy='130' r='15.5'/>";
    private static final String LEADER = LINE + "'M340 130h80'/>";

    @TempDir
    Path folder;

    @BeforeEach
    void writePictures() throws IOException {
        BufferedImage picture = new BufferedImage(80, 40, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 80 * 40; i++) {
            picture.setRGB(i % 80, i / 80, i % 80 < 40 ? 0xff0000 : 0x0000ff);
        }
        ImageIO.write(picture, "png", folder.resolve("p.png").toFile());
        Files.writeString(
                folder.resolve("i.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 80 40'><rect width='40' height='40'/></svg>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "DRAW;BOX,STD,10,20 | <rect x='10' y='20' width='80' height='40' fill='red'/>",
                "DRAW;BOX,STD,50%,0,20%,100% | <rect x='292.5' width='117' height='413' fill='red'/>",
                "BOX,X,blue,0.5,lime,0.4,8,90,60,20,10,45,15;DRAW;BOX,X,55,70 | <rect x='-45' y='-30' width='90'"
                        + " height='60' rx='20' ry='10' fill='lime' fill-opacity='.4' stroke='blue' stroke-opacity='.5'"
                        + " stroke-width='8' transform='translate(115 100) skewX(45)'/>",
                "BORDER COLOR,blue;BORDER WIDTH,6;BORDER OPACITY,0.5;OPACITY,0.3;DRAW;BOX,STD,10,20 | <rect x='10' y='20'"
                        + " width='80' height='40' fill='red' fill-opacity='.3' stroke='blue' stroke-width='6'"
                        + " stroke-opacity='.5'/>",
                BOX + "LEFT,TOP, \"a, b\" |" + RED + "<text x='100' y='130'>a, b</text>",
                BOX + "RIGHT,BOTTOM,a\\,\\\"b |" + RED + "<text x='300' y='185' text-anchor='end'>a,\"b</text>",
                BOX + ",,a\\\\nb |" + RED + "<g text-anchor='middle'><text x='200' y='140'>a</text>"
                        + "<text x='200' y='180'>b</text></g>",
                "FONT,DejaVu Serif;FONT COLOR,white;FONT SLANT,italic;FONT BOLD,700;FONT STRETCH,condensed;"
                        + "FONT OUTLINE,blue;FONT OUTLINE THICKNESS,2;" + BOX + "LEFT,TOP,ab |" + RED
                        + "<text x='100' y='130' font-family='DejaVu Serif' fill='white' font-style='italic'"
                        + " font-weight='bold' font-stretch='condensed' stroke='blue' stroke-width='2'>ab</text>",
                "DRAW;IMAGE,p.png,100,100,200%,,,,,,90 | <path d='M80 20h40v80h-40' fill='red'/>"
                        + "<path d='M80 100h40v80h-40' fill='blue'/>",
                "DRAW;IMAGE,p.png,20%,100,60,50%,50,0,20,40 | <path d='M87 90h60v20h-60' fill='blue'/>",
                "DRAW;ICON,i.svg,100,100,200%,100 | <rect x='60' y='90' width='80' height='80'/>",
                "DRAW;ICON,i.svg,100,100,,,90 | <rect x='80' y='60' width='40' height='40'/>",
                "TEXT FONT,T,DejaVu Serif,40,,navy,italic,bold,normal;DRAW;MESSAGE,50,50,60,T,,LEFT,TOP;TEXT,,,a;"
                        + "TEXT,red,gold,b,NL;TEXT,,,c;END MESSAGE;MESSAGE,200,,,,20,,BOTTOM;TEXT,,,d"
                        + "| <g font-family='DejaVu Serif' font-size='40' fill='navy' font-style='italic' font-weight='bold'>"
                        + "<text x='50' y='70'>a<tspan fill='gold' stroke='red'>b</tspan></text>"
                        + "<text x='50' y='130'>c</text><text x='200' y='40' font-size='20'>d</text></g>",
                "DRAW;ANCHOR,100,100;PIN;PIN | <circle cx='90' cy='105' r='5.5'/><circle cx='90' cy='115' r='5.5'/>"
                        + LINE + "'M70 105h10M70 115h10'/>",
                "GROUP,G,blue,0.5;TYPE,OUTPUT,red,1;WIRE,POWER,lime,0.5,10;" + PINS + "LEFT,,," + STEPS
                        + ";PIN,POWER,OUTPUT,G | <circle cx='280' cy='130' r='20' fill='blue' fill-opacity='.5'"
                        + " stroke='black' stroke-width='2'/><path d='M265 130l22.5 13v-26z' fill='red' stroke='black'/>"
                        + "<path d='M180 130h80' stroke='lime' stroke-opacity='.5' stroke-width='10'/>",
                PINS + "RIGHT,,," + STEPS + ";PIN,PWM,INPUT | <path d='M305 130l22.5 13v-26z' stroke='black'/>" + LINE
                        + "'M340 130h20v-20h20v40h20v-20h20'/>",
                PINS + "RIGHT,,," + STEPS + ";PIN,ANALOG |" + PIN + LINE
                        + "'M340 130h20c3.64-11.4 6.8-20 10-20c7.28 0 12.72 40 20 40c3.2 0 6.36-8.6 10-20h20'/>",
                PINS + "RIGHT,,," + STEPS + ";PIN,HS-ANALOG |" + PIN + LINE + "'M340 130h20c1.8-11.4 3.4-20 5-20"
                        + "c3.64 0 6.36 40 10 40s6.36-40 10-40s6.36 40 10 40c1.6 0 3.2-8.6 5-20h20'/>",
                PINS + "RIGHT,UNPACKED,LEFT,TOP" + STEPS + ";PIN,,,,,b |" + PIN + LEADER
                        + "<path d='M510 100h80v40h-80' fill='blue'/><text x='510' y='130'>b</text>",
                "BOX,S,,,,,,50,50;BOXES,STD,,,,S;" + PINS + "TOP RIGHT,PACKED,LEFT,BOTTOM" + STEPS + "0;PIN,,,,,b |"
                        + PIN + LEADER + "<path d='M420 110h50v50h-50' fill='blue'/><text x='420' y='145'>b</text>",
                PINS + "RIGHT,,LEFT," + STEPS + ";PINTEXT,,,,a,B,c |" + PIN + LEADER
                        + "<path d='M420 110h80v40h-80' fill='lime'/><text x='420' y='140'>a</text>"
                        + "<text x='510' y='140'>c</text>",
                PINS + "BOTTOM LEFT,,," + STEPS + "50;PIN;PIN,,OUTPUT | <circle cx='280' cy='120' r='15.5'/>"
                        + "<path d='M330 135l13-22.5h-26z' stroke='black'/>" + LINE
                        + "'M280 140v30H180M330 140v90H180'/>",
                "DRAW;ANCHOR,300,300;PINSET,TOP RIGHT,,," + STEPS + "50;PIN;PIN | <circle cx='320' cy='280' r='15.5'/>"
                        + "<circle cx='370' cy='280' r='15.5'/>" + LINE + "'M320 260v-90H470M370 260v-30H470'/>"
            })
    void draws(String script, String svg) throws IOException {
        render(THEMES + script, "ours.png").succeeded();
        Path template = Files.writeString(
                folder.resolve("expected.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='297mm' height='210mm' viewBox='0 0 585 413'"
                        + " font-family='DejaVu Sans' font-size='30'><text y='99'>%name%</text>" + svg + "</svg>");
        Path row = Files.writeString(folder.resolve("row.csv"), "name,Qty\n,1\n");
        Run.of("render", row, "-t", template, "--format", "merge", "--dpi", 50, "-o", folder.resolve("expected.png"))
                .succeeded();

        assertThat(pixelsThatDiffer(read("ours.png"), read("expected.png"))).isZero();
    }

    @ParameterizedTest
    @CsvSource({"A4-P, 413, 585", "A4-L, 585, 413", "A3-P, 585, 827", "A3-L, 827, 585"})
    void takesItsSizeFromItsPage(String page, int width, int height) throws IOException {
        assertThat(render("# a | b;PAGE," + page + ";DPI,600;DRAW", "page.png").err())
                .contains("pinout");

        BufferedImage picture = read("page.png");
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(width, height);
        assertThat(picture.getRGB(9, 9)).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "DRAW;PINS | 8:1: error: unknown command \"PINS\"",
                "PIN;DRAW | 7:1: warning: PIN is ignored before DRAW",
                "DRAW;DPI,60 | 8:1: warning: DPI is ignored after DRAW",
                "PAGE,A4-L | warning: there is no DRAW row, so the page is empty",
                "LABEL,DEFAULT | 7:1: error: LABELS is given twice",
                "FONT,,a | 7:2: error: the default FONT is missing",
                "OPACITY,1,1,1,1,1,1;DRAW | 7:7: warning: there are more values than themes",
                "DPI,49 | 7:2: error: \"49\" is not a resolution from 50 to 1200",
                "PAGE,A5 | 7:2: error: unknown page \"A5\"",
                "GROUP,G,reed | 7:3: error: \"reed\" is not a colour",
                "BOX,X,,,,,,-1 | 7:8: error: \"-1\" is not a size",
                "BOX,X,,,,,,,,,,90 | 7:12: error: \"90\" is not a skew",
                "FONT BOLD,fat;DRAW;PIN,,,,a | 7:2: error: \"fat\" is not a font weight",
                "FONT STRETCH,fat;DRAW;PIN,,,,a | 7:2: error: \"fat\" is not a font stretch",
                "FONT,Rubik;DRAW;PIN,,,,a | 7:2: warning: font",
                "DRAW;ANCHOR,3mm | 8:2: error: \"3mm\" is not a number",
                "DRAW;BOX,X | 8:2: error: unknown box \"X\"",
                "DRAW;PIN,,O | 8:3: warning: unknown pin type \"O\"",
                "DRAW;PIN,,,G | 8:4: error: unknown group \"G\"",
                "DRAW;PIN,,,,a,b,c | 8:7: warning: there are more labels than pin columns",
                "DRAW;TEXT,,,a | 8:1: error: TEXT is outside a message",
                "DRAW;MESSAGE;TEXT,,,a,b | 9:5: error: \"b\" is not NL",
                "DRAW;IMAGE,q.png | 8:2: error: picture \"q.png\" not found",
                "DRAW;IMAGE,p.png,,,,,1,2 | 8:9: error: one of the crop's four numbers is missing",
                "DRAW;GOOGLEFONT,Rubik | 8:2: error: \"Rubik\" is not a link"
            })
    void namesTheCellAtFault(String script, String message) throws IOException {
        Run run = render(THEMES + script, "out.svg");

        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(message.contains("error:") ? 1 : 0);
    }

    @Test
    void labelsStartWithTheThreeFixedThemes() throws IOException {
        assertThat(render("LABELS,DEFAULT,Pin;DRAW", "out.svg").err()).contains("1:3: error: \"Pin\" is not TYPE");
    }

    @Test
    void readsTitlesNamesAndNumbersAsPeopleTypeThem() throws IOException {
        render("BOX,Big,red,0.5,,,1,90,40;DRAW;BOX,Big,10.5,20", "plain.svg").succeeded();
        Run run = render(
                "Wren pins;;Saved,by me;BOX,Big,red,\"0,5\",,,1,90,40;DRAW;box\u00A0,BIG,\"10,5\",２０", "typed.svg");

        assertThat(run.succeeded().err())
                .contains("board.csv:1: note: skipped what stands above the first command on line 4");
        assertThat(folder.resolve("typed.svg")).hasSameBinaryContentAs(folder.resolve("plain.svg"));
        assertThat(render("DRAW;ANCHOR,\"1,050\",0", "out.svg").err()).contains("2:2: error: \"1,050\" is a different");
        assertThat(render("DRAW;ANCHOR,0,1.050", "out.svg").err()).contains("2:3: error: \"1.050\" is a different");
    }

    @Test
    void aRecordCalledDrawMakesNoPinout() throws IOException {
        assertThat(render("action,effect;Draw,Take a card;Text,Read it", "out.html")
                        .succeeded()
                        .err())
                .contains("records: 2 items");
    }

    @Test
    void aPageLargerThanA4IsItsOwnSheet() throws IOException {
        assertThat(render("PAGE,A3-L;DRAW", "out.pdf").succeeded().err()).contains("1 item, 1 sheet");
    }

    @Test
    void anSvgImportsAFontsLink() throws IOException {
        render("DRAW;GOOGLEFONT, https://fonts.example/css?family=A:400,700&b='<", "out.svg")
                .succeeded();

        assertThat(folder.resolve("out.svg"))
                .content()
                .contains("<style>@import url('https://fonts.example/css?family=A:400,700&amp;b=%27&lt;');</style>");
    }

    @Test
    void theDropInReplacesAFileOnlyWhenAsked() throws IOException {
        Path data = Run.DATASETS.resolve("pinout/pinout.csv");
        Path svg = Files.writeString(folder.resolve("{wren}.svg"), "old");

        assertThat(Run.of("genpinoutsvg", data, svg).err()).contains("already exists", "add --overwrite");
        assertThat(svg).hasContent("old");
        Run.of("genpinoutsvg", data, svg, "--overwrite").succeeded();
        Run.of("render", data, "-o", folder.resolve("wren.svg")).succeeded();
        assertThat(svg).hasSameBinaryContentAs(folder.resolve("wren.svg"));
    }

    private Run render(String script, String output) throws IOException {
        Path data = Files.writeString(folder.resolve("board.csv"), script.replace(';', '\n'));
        return Run.of("render", data, "--dpi", 50, "-o", folder.resolve(output));
    }

    private BufferedImage read(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile());
    }

    /** Counts the pixels that differ by more than half, or those that differ slightly if they are more than soft edges. */
    private static long pixelsThatDiffer(BufferedImage ours, BufferedImage expected) {
        int width = expected.getWidth();
        long slight = 0;
        long strong = 0;
        for (int i = 0; i < width * expected.getHeight(); i++) {
            int difference = difference(ours.getRGB(i % width, i / width), expected.getRGB(i % width, i / width));
            slight += difference > 20 ? 1 : 0;
            strong += difference > 128 ? 1 : 0;
        }
        return slight > 250 ? slight : strong;
    }

    private static int difference(int a, int b) {
        int most = Math.abs((a >>> 24) - (b >>> 24));
        for (int shift = 0; shift < 24; shift += 8) {
            most = Math.max(most, Math.abs((a >> shift & 255) * (a >>> 24) - (b >> shift & 255) * (b >>> 24)) / 255);
        }
        return most;
    }
}
