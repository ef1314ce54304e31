package io.sheetmill.testing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/**
 * Compares pictures as they look on white paper. A failure writes expected, difference and actual, side by side, to
 * {@code target/picture-failures}.
 */
public final class PictureAssert {
    /** How far a channel may be off before {@link #looksLike} sees it. */
    private static final int UNNOTICED = 12;

    private static final int MARK = 0xff0000;

    private final String name;
    private final BufferedImage actual;

    private PictureAssert(String name, BufferedImage actual) {
        this.name = name;
        this.actual = onWhite(actual);
    }

    /** Starts an assertion; {@code name} also names the file that a failure writes. */
    public static PictureAssert assertThatPicture(String name, BufferedImage actual) {
        return new PictureAssert(name, actual);
    }

    /** Asserts that every pixel is the same. */
    public void isSameAs(BufferedImage expected) {
        compare(onWhite(expected), 0, 0, 0);
    }

    /** Asserts the same but for a pixel in a thousand; see {@link #looksLike(BufferedImage, double)}. */
    public void looksLike(BufferedImage expected) {
        looksLike(expected, 0.001);
    }

    /**
     * Asserts that each pixel of either picture lies among the colours around that place in the other. That forgives
     * renderers for smoothing edges in their own ways, but not for a colour that is off or a mark that is missing.
     *
     * @param share how many of the pixels may still differ, from 0 to 1
     */
    public void looksLike(BufferedImage expected, double share) {
        compare(onWhite(expected), 1, UNNOTICED, share);
    }

    private void compare(BufferedImage expected, int reach, int tolerance, double share) {
        int width = expected.getWidth();
        int height = expected.getHeight();
        BufferedImage difference = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        if (actual.getWidth() != width || actual.getHeight() != height) {
            String size = actual.getWidth() + " by " + actual.getHeight();
            throw failure("is " + size + ", not " + width + " by " + height, expected, difference);
        }
        int differing = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int wanted = expected.getRGB(x, y);
                int found = actual.getRGB(x, y);
                boolean agrees = wanted == found
                        || (isAmong(found, expected, x, y, reach, tolerance)
                                && isAmong(wanted, actual, x, y, reach, tolerance));
                differing += agrees ? 0 : 1;
                difference.setRGB(x, y, agrees ? 0xc0c0c0 | (wanted >> 2 & 0x3f3f3f) : MARK);
            }
        }
        if (differing > share * width * height) {
            throw failure("differs in " + differing + " of " + width * height + " pixels", expected, difference);
        }
    }

    private static boolean isAmong(int pixel, BufferedImage other, int x, int y, int reach, int tolerance) {
        for (int shift = 0; shift < 24; shift += 8) {
            int least = 0xff;
            int most = 0;
            for (int v = Math.max(0, y - reach); v <= Math.min(other.getHeight() - 1, y + reach); v++) {
                for (int u = Math.max(0, x - reach); u <= Math.min(other.getWidth() - 1, x + reach); u++) {
                    int near = other.getRGB(u, v) >> shift & 0xff;
                    least = Math.min(least, near);
                    most = Math.max(most, near);
                }
            }
            int channel = pixel >> shift & 0xff;
            // Where there is an edge, renderers also disagree on how much of the pixel it covers.
            int slack = tolerance + (most - least) / 2;
            if (channel < least - slack || channel > most + slack) {
                return false;
            }
        }
        return true;
    }

    private AssertionError failure(String how, BufferedImage expected, BufferedImage difference) {
        int width = expected.getWidth();
        BufferedImage all = new BufferedImage(
                2 * width + actual.getWidth(),
                Math.max(expected.getHeight(), actual.getHeight()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = all.createGraphics();
        graphics.drawImage(expected, 0, 0, null);
        graphics.drawImage(difference, width, 0, null);
        graphics.drawImage(actual, 2 * width, 0, null);
        graphics.dispose();
        Path file = Path.of("target", "picture-failures", name.replaceAll("[^\\w.-]+", "-") + ".png")
                .toAbsolutePath();
        try {
            Files.createDirectories(file.getParent());
            ImageIO.write(all, "png", file.toFile());
        } catch (IOException failure) {
            return new AssertionError(name + " " + how, failure);
        }
        return new AssertionError(name + " " + how + "; see expected | difference | actual in " + file);
    }

    private static BufferedImage onWhite(BufferedImage picture) {
        BufferedImage flat = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = flat.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, flat.getWidth(), flat.getHeight());
        graphics.drawImage(picture, 0, 0, null);
        graphics.dispose();
        return flat;
    }
}
