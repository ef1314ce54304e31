package io.sheetmill.picture;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Transform;

/**
 * What is known of a bitmap without decoding it.
 *
 * @param hasAlpha whether any pixel could be less than opaque
 * @param orientation maps the unit square onto itself so that the picture shows the right way up
 * @param profile of the pixels that the decoder gives
 * @param pictureBytes the parts of a JPEG or PNG that are embedded
 */
record BitmapHeader(
        int width,
        int height,
        boolean hasAlpha,
        Transform orientation,
        ColourProfile profile,
        BitmapDecoder decoder,
        Bitmap.Encoding encoding,
        ByteRanges pictureBytes) {
    /** Describes a file that is never embedded as it is. */
    BitmapHeader(
            int width,
            int height,
            boolean hasAlpha,
            Transform orientation,
            ColourProfile profile,
            BitmapDecoder decoder) {
        this(
                width,
                height,
                hasAlpha,
                orientation,
                profile,
                decoder,
                profile.isForInks() ? Bitmap.Encoding.INKS : Bitmap.Encoding.OTHER,
                new ByteRanges());
    }

    /** Returns this for a file that can be embedded, provided that its colours are sRGB. */
    BitmapHeader embeddableAs(Bitmap.Encoding kind, ByteRanges bytes) {
        return profile.isSrgb()
                ? new BitmapHeader(width, height, hasAlpha, orientation, profile, decoder, kind, bytes)
                : this;
    }
}
