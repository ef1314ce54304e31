package io.sheetmill.benchmarks;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;

/** Writes what an artist hands over: large JPEGs and PNGs in turn, with the grain of paint, and a frame with a window. */
final class Paintings {
    /** More than a benchmark gets through, so that no cache has seen a card's painting. */
    private static final int COUNT = 400;

    private Paintings() {}

    static String nameOf(int card) {
        return "art/painting" + card % COUNT + (card % 2 == 0 ? ".jpg" : ".png");
    }

    /** Each file has its number after its end. No decoder looks there, but the caches then take it for another picture. */
    static void write(Workload workload, int count) throws IOException {
        List<byte[]> files = List.of(encoded(paint(3000, 2220), "jpg"), encoded(paint(1216, 900), "png"));
        for (int number = 0; number < Math.min(count, COUNT); number++) {
            Path file = Files.write(workload.resolve(nameOf(number)), files.get(number % 2));
            Files.writeString(file, Integer.toString(number), StandardOpenOption.APPEND);
        }
        BufferedImage frame = new BufferedImage(1500, 2100, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = frame.createGraphics();
        pen.drawImage(paint(1500, 2100), 0, 0, null);
        pen.setComposite(AlphaComposite.Clear);
        pen.fillRoundRect(110, 110, 1280, 900, 150, 150);
        Files.write(workload.resolve("art/frame.png"), encoded(frame, "png"));
    }

    private static BufferedImage paint(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        SplittableRandom grain = new SplittableRandom(1);
        Arrays.setAll(
                pixels,
                i -> ((i % width * 200 / width) << 16 | (i / width * 200 / height) << 8 | 90)
                        + grain.nextInt(20) * 0x10101);
        return image;
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        return file.toByteArray();
    }
}
