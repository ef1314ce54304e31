package io.sheetmill.render.svg;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Pixels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Turns a picture into a data URI for an SVG file. JPEG and PNG, which every viewer reads, go in as they are; anything
 * else becomes a PNG.
 */
final class PictureDataUri {
    /** Older librsvg smooths every picture, so one whose pixels must stay squares is enlarged to about this size. */
    private static final int SHARP_SIDE = 1024;

    private PictureDataUri() {}

    static String of(Picture picture) {
        Bitmap bitmap = picture.bitmap();
        int factor = picture.isSmooth() ? 1 : SHARP_SIDE / Math.max(bitmap.width(), bitmap.height());
        if (factor > 1) {
            return of("png", toPng(enlarged(bitmap.decode(bitmap.width(), bitmap.height()), factor)));
        }
        return switch (bitmap.encoding()) {
            case RGB_JPEG, GREY_JPEG -> of("jpeg", bitmap.readFile());
            case PNG -> of("png", bitmap.readFile());
            case OTHER -> of("png", toPng(bitmap.decode(bitmap.width(), bitmap.height())));
        };
    }

    private static String of(String type, byte[] file) {
        return "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(file);
    }

    private static Pixels enlarged(Pixels small, int factor) {
        Pixels large = new Pixels(small.width() * factor, small.height() * factor);
        int width = large.width();
        Arrays.setAll(large.argb(), i -> small.argb()[i / width / factor * small.width() + i % width / factor]);
        return large;
    }

    private static byte[] toPng(Pixels pixels) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(pixels.asImage(), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
