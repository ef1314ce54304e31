package io.sheetmill.render.pdf;

import io.sheetmill.render.jpeg.JpegEncoder;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Fingerprinted;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What pictures may lose, to make a PDF smaller.
 *
 * @param dpi the most that they keep at their printed size; with it they also lose what is cropped away
 * @param jpegQuality at which photographic ones are stored
 */
public record PictureCompression(OptionalDouble dpi, OptionalInt jpegQuality) implements Fingerprinted {
    public static final PictureCompression LOSSLESS =
            new PictureCompression(OptionalDouble.empty(), OptionalInt.empty());

    /** Returns the quality of what is a JPEG in any case. */
    public int qualityOrUsual() {
        return jpegQuality.orElse(JpegEncoder.USUAL_QUALITY);
    }

    @Override
    public long fingerprint() {
        return new Fingerprint("compression", dpi.orElse(0), jpegQuality.orElse(0)).value();
    }
}
