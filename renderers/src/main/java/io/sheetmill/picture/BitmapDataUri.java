package io.sheetmill.picture;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Pixels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Turns a bitmap into a data URI for an SVG file. JPEG and PNG, which every viewer reads, stay so; anything else becomes a PNG. */
public final class BitmapDataUri {
    private BitmapDataUri() {}

    public static String of(Bitmap bitmap) {
        return switch (bitmap.encoding()) {
            case RGB_JPEG, GREY_JPEG -> of("jpeg", bitmap.readFile());
            case PNG -> of("png", bitmap.readFile());
            case INKS, OTHER -> of(bitmap.decode(bitmap.width(), bitmap.height()));
        };
    }

    public static String of(Pixels pixels) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(pixels.asImage(), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return of("png", file.toByteArray());
    }

    private static String of(String type, byte[] file) {
        return "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(file);
    }
}
