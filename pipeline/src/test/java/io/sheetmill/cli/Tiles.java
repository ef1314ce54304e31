package io.sheetmill.cli;

import io.sheetmill.scene.Box;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * A project whose sheets can be measured: red fronts and blue backs of 40 by 20 pixels, on a page of 200 by 100. A front
 * has a green corner at its top left and a yellow rim of 3 beyond its edge; a back has a cyan corner.
 */
record Tiles(Path folder) {
    static final int RED = 0xffff0000;
    static final int BLUE = 0xff0000ff;
    static final int GREEN = 0xff00ff00;
    static final int CYAN = 0xff00ffff;
    static final int YELLOW = 0xffffff00;
    static final int MAGENTA = 0xffff00ff;

    /** Makes marks and folds magenta, and wide enough to fill whole pixels. */
    static final String STYLES = """
            <path id="cs_regstyle" d="M-9 0h1" stroke="#f0f" stroke-width="2"/>
            <path id="cs_foldstyle" d="M-9 0h1" stroke="#f0f" stroke-width="2"/>""";

    private static final String TEMPLATE = """
            <svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
                 width="200" height="100" viewBox="%s">
              <g transform="translate(-300)">
                <rect x="-3" y="-3" width="46" height="26" fill="#ff0"/>
                <rect id="front" width="40" height="20" fill="#f00"/>
                <rect width="4" height="4" fill="#0f0"/>
                <text id="t" x="6" y="14" font-size="8"> </text>
              </g>
              <g transform="translate(-400)">
                <rect id="back" width="40" height="20" fill="#00f"/>
                <rect width="4" height="4" fill="#0ff"/>
              </g>
              %s
            </svg>
            <!-- </svg> -->
            """;

    Path svg() {
        return folder.resolve("t.svg");
    }

    Path csv() {
        return folder.resolve("t.csv");
    }

    Tiles template(String viewBox, String more) throws IOException {
        Files.writeString(svg(), TEMPLATE.formatted(viewBox, more));
        return this;
    }

    Tiles template(String more) throws IOException {
        return template("0 0 200 100", more);
    }

    Tiles rows(String... rows) throws IOException {
        Files.writeString(csv(), "front,ID,t,BACK,+back\n" + String.join("\n", rows));
        return this;
    }

    /** Runs the drop-in; {@code flags} are separated by spaces, and {@code OUT} stands for a folder. */
    Run countersheet(String flags) {
        return run(List.of("countersheet", "-d", csv()), flags, List.of("--", svg()));
    }

    /** Renders sheets as {@code OUT/1.png} and so on, a pixel to the unit. */
    Run render(String options) {
        return run(List.of("render", csv(), "-t", svg(), "--dpi", 96), options, List.of("-o", out() + "/{sheet}.png"));
    }

    Path out() {
        return folder.resolve("out");
    }

    List<String> written() throws IOException {
        try (Stream<Path> files = Files.list(out())) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    BufferedImage picture(String name) throws IOException {
        return ImageIO.read(out().resolve(name).toFile());
    }

    /** Returns where a colour lies, as {@code X,Y WxH}, or {@code none}. */
    static String extent(BufferedImage picture, int argb) {
        Box found = Box.NONE;
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                found = picture.getRGB(x, y) == argb ? found.union(new Box(x, y, 1, 1)) : found;
            }
        }
        return found.isNone()
                ? "none"
                : (int) found.x() + "," + (int) found.y() + " " + (int) found.width() + "x" + (int) found.height();
    }

    static int colour(String name) {
        return switch (name) {
            case "red" -> RED;
            case "blue" -> BLUE;
            case "green" -> GREEN;
            case "cyan" -> CYAN;
            case "yellow" -> YELLOW;
            case "magenta" -> MAGENTA;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private Run run(List<Object> before, String words, List<Object> after) {
        List<Object> arguments = new ArrayList<>(before);
        Pattern.compile(" ")
                .splitAsStream(words)
                .filter(word -> !word.isEmpty())
                .forEach(word -> arguments.add(word.equals("OUT") ? out() : word));
        arguments.addAll(after);
        return Run.of(arguments.toArray());
    }
}
