package io.sheetmill.picture;

import io.sheetmill.scene.Pixels;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBufferInt;
import java.awt.image.WritableRaster;
import java.nio.charset.StandardCharsets;

/** The ICC profile of an RGB picture file, by which its pixels are converted to sRGB. */
final class ColourProfile {
    static final ColourProfile SRGB = new ColourProfile(new byte[0]);

    private static final int COLOUR_SPACE_AT = 16;
    private static final int SIGNATURE_AT = 36;
    private static final int STRIP_PIXELS = 1 << 18;

    private final byte[] icc;

    private ColourProfile(byte[] icc) {
        this.icc = icc;
    }

    /** Takes an embedded profile. One that is not for RGB, or calls itself sRGB in ASCII or UTF-16, changes nothing. */
    static ColourProfile of(byte[] icc) {
        String text = new String(icc, StandardCharsets.ISO_8859_1);
        boolean isRgb = text.startsWith("RGB ", COLOUR_SPACE_AT) && text.startsWith("acsp", SIGNATURE_AT);
        boolean isStandard = text.contains("sRGB") || text.contains("s\0R\0G\0B");
        return isRgb && !isStandard ? new ColourProfile(icc) : SRGB;
    }

    boolean isSrgb() {
        return icc.length == 0;
    }

    int bytes() {
        return icc.length;
    }

    /** Converts {@code pixels} to sRGB, in place. */
    void convert(Pixels pixels) {
        if (isSrgb()) {
            return;
        }
        ICC_Profile[] route = {ICC_Profile.getInstance(icc), ICC_Profile.getInstance(ColorSpace.CS_sRGB)};
        ColorConvertOp conversion = new ColorConvertOp(route, null);
        int[] argb = pixels.argb();
        for (int start = 0; start < argb.length; start += STRIP_PIXELS) {
            int count = Math.min(STRIP_PIXELS, argb.length - start);
            WritableRaster strip = new BufferedImage(count, 1, BufferedImage.TYPE_INT_RGB).getRaster();
            int[] rgb = ((DataBufferInt) strip.getDataBuffer()).getData();
            for (int i = 0; i < count; i++) {
                rgb[i] = Pixels.straight(argb[start + i]);
            }
            conversion.filter(strip, strip);
            for (int i = 0; i < count; i++) {
                argb[start + i] = Pixels.faded(rgb[i] | 0xff000000, argb[start + i] >>> 24);
            }
        }
    }
}
