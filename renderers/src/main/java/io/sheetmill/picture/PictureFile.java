package io.sheetmill.picture;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An opened picture: a bitmap, or an SVG drawing. */
public sealed interface PictureFile {
    /**
     * Pixels.
     *
     * @param orientation maps the unit square onto itself so that the bitmap shows the right way up
     * @param size in pixels, as shown
     */
    record Raster(Bitmap bitmap, Transform orientation, Size size) implements PictureFile {}

    /**
     * An SVG drawing.
     *
     * @param name what to call it in a message
     * @param file where it lies, or null if it came in a data URI
     * @param content reads the XML, unpacking it if need be
     */
    record Vector(String name, @Nullable Path file, Supplier<byte[]> content) implements PictureFile {}
}
