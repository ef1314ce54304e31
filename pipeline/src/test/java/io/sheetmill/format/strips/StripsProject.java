package io.sheetmill.format.strips;

import io.sheetmill.cli.Run;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** A folder with a style named "s", a clear background of 200 by 100, and a black picture of 20 by 10. */
record StripsProject(Path folder) {
    static final String PLAIN = "[default]\nbackground = 'clear.png'\n";

    /** Returns a style with one item, whose settings are parted by semicolons, and whose box has defaults. */
    static String styleWith(String type, String settings) {
        return PLAIN + "[[default.item]]\ntype = '" + type + "'\n" + settings.replace("; ", "\n")
                + "\n[default.default_" + type + "]\nposition = [10, 10]\nwidth = 180\nheight = 40\n";
    }

    Run render(String style, String table, Object... options) throws IOException {
        Path config = Files.createDirectories(folder.resolve("config/s"));
        Files.writeString(config.resolve("layout.toml"), style);
        ImageIO.write(
                new BufferedImage(200, 100, BufferedImage.TYPE_INT_ARGB),
                "png",
                config.resolve("clear.png").toFile());
        ImageIO.write(
                new BufferedImage(20, 10, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("black.png").toFile());
        Path data = Files.writeString(folder.resolve("t.csv"), table);
        return Run.of(Stream.concat(
                        Stream.<Object>of("render", data, "-o", folder.resolve("out.png"), "--no-system-fonts"),
                        Stream.of(options))
                .toArray());
    }

    BufferedImage picture() throws IOException {
        return ImageIO.read(folder.resolve("out.png").toFile());
    }

    /** Returns the left, top, right and bottom of what is drawn. */
    double[] ink() throws IOException {
        BufferedImage picture = picture();
        Rectangle ink = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                if (picture.getRGB(x, y) >>> 24 > 127) {
                    ink.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return new double[] {ink.getMinX(), ink.getMinY(), ink.getMaxX(), ink.getMaxY()};
    }
}
