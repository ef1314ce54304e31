package io.sheetmill.render.pdf;

import io.sheetmill.css.Lengths;
import io.sheetmill.render.jpeg.JpegEncoder;
import io.sheetmill.render.pdf.colour.ColourModel;
import io.sheetmill.render.pdf.colour.ProcessColours;
import io.sheetmill.render.pdf.flatten.FlattenedBitmap;
import io.sheetmill.render.pdf.resource.ImageChannels;
import io.sheetmill.render.pdf.resource.ImageData;
import io.sheetmill.render.pdf.resource.ImageSpool;
import io.sheetmill.render.pdf.resource.PixelGrid;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Excerpt;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Fingerprinted;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Transform;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decides which pixels of one picture go into a PDF and how they are compressed, and compresses them. */
record PictureEncoding(Bitmap bitmap, Excerpt excerpt, ColourModel colours, PictureCompression compression)
        implements Fingerprinted {
    /** A JPEG is compressed a second time only to lose more than this share of its pixels or of its bytes. */
    private static final double WORTHWHILE = 0.2;

    /** Takes a box beyond which nothing of the picture is {@code shown}, if one is known. */
    static PictureEncoding of(
            Picture picture,
            PageCoordinates coordinates,
            @Nullable Box shown,
            ColourModel colours,
            PictureCompression compression) {
        Excerpt all = shrunk(picture, coordinates, compression.dpi().orElse(Double.POSITIVE_INFINITY));
        Excerpt excerpt =
                shown == null ? all : all.within(picture.placement().inverse().apply(shown));
        return new PictureEncoding(picture.bitmap(), excerpt, colours, compression);
    }

    /** Returns the whole picture at no more than {@code mostDpi}. What has been flattened has the job's resolution, and keeps it. */
    static Excerpt shrunk(Picture picture, PageCoordinates coordinates, double mostDpi) {
        Bitmap bitmap = picture.bitmap();
        Transform toPage = picture.placement().then(coordinates.toPage());
        double perPoint =
                bitmap instanceof FlattenedBitmap ? Double.POSITIVE_INFINITY : mostDpi / Lengths.POINTS_PER_INCH;
        // As floats, so that a picture has the same size wherever on a sheet it lies.
        return Excerpt.whole(
                Math.max(1, Math.min(bitmap.width(), Math.round((float) (toPage.scaleX() * perPoint)))),
                Math.max(1, Math.min(bitmap.height(), Math.round((float) (toPage.scaleY() * perPoint)))));
    }

    /** Tells whether the file goes in as it is, with no need to try anything else. */
    boolean leavesFileAlone() {
        return colours.passesThrough(bitmap.encoding())
                && compression.jpegQuality().isEmpty()
                && keptShare() == 1;
    }

    /** Tells whether the file as it is serves better than what {@link #compress} has made of it. */
    boolean prefersFileTo(ImageData data) {
        return colours.passesThrough(bitmap.encoding())
                && keptShare() > 1 - WORTHWHILE
                && data.length() > bitmap.fileBytes() * (1 - WORTHWHILE);
    }

    /** Decodes the excerpt into {@code pixels}, and compresses it into the spool. */
    ImageData compress(PixelGrid pixels, ImageSpool spool) throws IOException {
        ProcessColours press =
                bitmap.encoding() == Bitmap.Encoding.INKS && colours instanceof ProcessColours inks ? inks : null;
        if (press != null) {
            bitmap.decodeInks(excerpt, pixels);
        } else {
            bitmap.decode(excerpt, pixels);
        }
        boolean isJpeg = suitsJpeg(pixels);
        ImageChannels channels =
                press != null ? ImageChannels.ofInks(pixels, press) : ImageChannels.of(pixels, colours, isJpeg);
        return isJpeg
                ? ImageData.jpeg(channels, colours, compression.qualityOrUsual(), spool)
                : ImageData.lossless(channels, bitmap.isJpeg(), spool);
    }

    @Override
    public long fingerprint() {
        return new Fingerprint("decoded", bitmap, excerpt, colours, compression).value();
    }

    private boolean suitsJpeg(PixelGrid pixels) {
        if (Math.max(excerpt.part().width(), excerpt.part().height()) > JpegEncoder.LONGEST_SIDE
                || (bitmap instanceof FlattenedBitmap flattened && flattened.showsText())) {
            return false;
        } else if (compression.jpegQuality().isPresent()) {
            return bitmap.isJpeg() || pixels.isPhotographic();
        }
        // Without loss, a JPEG that has been shrunk could take more room than it did whole.
        return bitmap.isJpeg() && keptShare() < 1 && !(colours instanceof ProcessColours);
    }

    private double keptShare() {
        return (double) excerpt.part().area() / ((long) bitmap.width() * bitmap.height());
    }
}
