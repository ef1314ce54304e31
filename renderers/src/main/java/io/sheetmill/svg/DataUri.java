package io.sheetmill.svg;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Pixels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Embeds pictures. JPEG and PNG, which every viewer reads, go in as they are; anything else becomes a PNG. */
final class DataUri {
    private DataUri() {}

    static String of(Bitmap bitmap) {
        return switch (bitmap.encoding()) {
            case RGB_JPEG, GREY_JPEG -> of("jpeg", bitmap.readFile());
            case PNG -> of("png", bitmap.readFile());
            case OTHER -> of("png", toPng(bitmap.decode(bitmap.width(), bitmap.height())));
        };
    }

    private static String of(String type, byte[] file) {
        return "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(file);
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
