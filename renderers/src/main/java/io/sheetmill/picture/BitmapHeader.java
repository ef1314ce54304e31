package io.sheetmill.picture;

import io.sheetmill.scene.Transform;
import java.awt.Rectangle;
import java.util.Map;

/**
 * What is known of a bitmap without decoding it.
 *
 * @param frame the part that the file has pixels for; the rest is transparent
 * @param bytesPerPixel how much of the heap the decoder needs, at most
 * @param orientation maps the unit square onto itself so that the picture shows the right way up
 * @param patches bytes to replace, by position, to hide from the decoder what is dealt with here
 */
record BitmapHeader(
        BitmapFormat format,
        int width,
        int height,
        Rectangle frame,
        int bytesPerPixel,
        Transform orientation,
        ColourProfile profile,
        Map<Long, Byte> patches) {

    static BitmapHeader of(BitmapFormat format, int width, int height, int bytesPerPixel) {
        Rectangle whole = new Rectangle(width, height);
        return new BitmapHeader(
                format, width, height, whole, bytesPerPixel, Transform.IDENTITY, ColourProfile.SRGB, Map.of());
    }

    BitmapHeader framing(Rectangle part) {
        return new BitmapHeader(format, width, height, part, bytesPerPixel, orientation, profile, patches);
    }

    BitmapHeader with(Transform otherOrientation, ColourProfile otherProfile, Map<Long, Byte> otherPatches) {
        return new BitmapHeader(
                format, width, height, frame, bytesPerPixel, otherOrientation, otherProfile, otherPatches);
    }
}
