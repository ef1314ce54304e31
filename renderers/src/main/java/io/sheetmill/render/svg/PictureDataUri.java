package io.sheetmill.render.svg;

import io.sheetmill.picture.BitmapDataUri;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Pixels;
import java.util.Arrays;

/** Turns a picture into a data URI for an SVG file. */
final class PictureDataUri {
    /** Older librsvg smooths every picture, so one whose pixels must stay squares is enlarged to about this size. */
    private static final int SHARP_SIDE = 1024;

    private PictureDataUri() {}

    static String of(Picture picture) {
        Bitmap bitmap = picture.bitmap();
        int factor = picture.isSmooth() ? 1 : SHARP_SIDE / Math.max(bitmap.width(), bitmap.height());
        return factor > 1
                ? BitmapDataUri.of(enlarged(bitmap.decode(bitmap.width(), bitmap.height()), factor))
                : BitmapDataUri.of(bitmap);
    }

    private static Pixels enlarged(Pixels small, int factor) {
        Pixels large = new Pixels(small.width() * factor, small.height() * factor);
        int width = large.width();
        Arrays.setAll(large.argb(), i -> small.argb()[i / width / factor * small.width() + i % width / factor]);
        return large;
    }
}
