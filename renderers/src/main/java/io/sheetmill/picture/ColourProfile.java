package io.sheetmill.picture;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Pixels;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferUShort;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the numbers in a picture file mean as colours, and how they become sRGB. Safe for many threads. */
final class ColourProfile {
    static final ColourProfile SRGB = new ColourProfile(null, 3);

    /** Inks that have no profile are taken as perfect filters, as browsers take them. */
    static final ColourProfile PLAIN_INKS = new ColourProfile(null, 4);

    /** The many profiles that mean sRGB differ from each other by up to this many levels. */
    private static final int SRGB_TOLERANCE = 2;

    /** Mixtures of these show a profile's primaries. Nearer to 0, the least error in one would count for many levels. */
    private static final int[] TRIAL_LEVELS = {64, 144, 224};

    /** Trying a profile takes milliseconds, and a job's pictures have few different ones. Empty for one that is broken. */
    private static final Cache<Long, Optional<ColourProfile>> TRIED =
            Caffeine.newBuilder().maximumSize(16).executor(Runnable::run).build();

    private final @Nullable ICC_Profile icc;
    private final int channels;

    private ColourProfile(@Nullable ICC_Profile icc, int channels) {
        this.icc = icc;
        this.channels = channels;
    }

    /** Takes the profile, or no bytes, that the picture {@code name} has for its 1, 3 or 4 channels. */
    static ColourProfile of(byte[] icc, int channels, String name, Problems problems) {
        ColourProfile untagged = channels == 4 ? PLAIN_INKS : SRGB;
        if (icc.length == 0) {
            return untagged;
        }
        ColourProfile profile = TRIED.get(new Fingerprint("icc").add(icc).value(), key -> tried(icc))
                .orElse(null);
        if (profile == null) {
            problems.warn(
                    Origin.NOWHERE,
                    "picture " + Problem.quote(name) + " has a broken colour profile, and is taken as "
                            + (channels == 4 ? "plain CMYK" : "sRGB"),
                    "export it again");
        }
        // Editors leave the old profile in a picture that they convert, and viewers pass over it.
        return profile != null && (profile.channels == channels || (profile.channels == 3 && channels == 1))
                ? profile
                : untagged;
    }

    private static Optional<ColourProfile> tried(byte[] bytes) {
        try {
            ICC_Profile icc = ICC_Profile.getInstance(bytes);
            ColourProfile profile = new ColourProfile(icc, icc.getNumComponents());
            return Optional.of(profile.keepsColours() && !profile.isForInks() ? SRGB : profile);
        } catch (IllegalArgumentException | CMMException | ProfileDataException broken) {
            return Optional.empty();
        }
    }

    private boolean keepsColours() {
        IntStream greys = IntStream.range(0, 0x100).map(level -> level * 0x10101);
        IntStream mixtures = IntStream.range(0, channels == 1 ? 0 : 27)
                .map(i -> TRIAL_LEVELS[i / 9] << 16 | TRIAL_LEVELS[i / 3 % 3] << 8 | TRIAL_LEVELS[i % 3]);
        int[] before =
                IntStream.concat(greys, mixtures).map(rgb -> rgb | 0xff000000).toArray();
        int[] after = before.clone();
        converting(after.length, row -> {}).accept(after);
        return IntStream.range(0, 3 * before.length)
                .allMatch(i ->
                        Math.abs(channel(before[i / 3], i % 3) - channel(after[i / 3], i % 3)) <= SRGB_TOLERANCE);
    }

    boolean isSrgb() {
        return icc == null && !isForInks();
    }

    boolean isForInks() {
        return channels == 4;
    }

    /** Returns what converts rows of {@code width} pixels to premultiplied sRGB, in place, and hands them to {@code next}. */
    Consumer<int[]> converting(int width, Consumer<int[]> next) {
        if (icc == null) {
            return isForInks() ? row -> next.accept(filtered(row, width)) : next;
        }
        ColorConvertOp conversion = conversion(icc);
        WritableRaster from = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, 1, channels, null);
        WritableRaster to = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, 1, 3, null);
        byte[] stored = ((DataBufferByte) from.getDataBuffer()).getData();
        byte[] rgb = ((DataBufferByte) to.getDataBuffer()).getData();
        return row -> {
            unpack(row, stored);
            conversion.filter(from, to);
            pack(rgb, row);
            next.accept(row);
        };
    }

    /** Returns what converts a row of 16-bit samples in place: {@code bands} to a pixel, whose colours lie {@code step} apart. */
    Consumer<int[]> convertingDeep(int width, int bands, int step) {
        if (icc == null) {
            return samples -> {};
        }
        ColorConvertOp conversion = conversion(icc);
        WritableRaster from = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, 1, channels, null);
        WritableRaster to = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, 1, 3, null);
        short[] stored = ((DataBufferUShort) from.getDataBuffer()).getData();
        short[] rgb = ((DataBufferUShort) to.getDataBuffer()).getData();
        return samples -> {
            for (int i = 0; i < stored.length; i++) {
                stored[i] = (short) samples[i / channels * bands + i % channels * step];
            }
            conversion.filter(from, to);
            for (int i = 0; i < rgb.length; i++) {
                samples[i / 3 * bands + i % 3 * step] = rgb[i] & 0xffff;
            }
        };
    }

    private static ColorConvertOp conversion(ICC_Profile from) {
        return new ColorConvertOp(new ICC_Profile[] {from, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
    }

    private void unpack(int[] row, byte[] samples) {
        for (int x = 0, at = 0; at < samples.length; x++) {
            int pixel = isForInks() ? row[x] : Pixels.straight(row[x]);
            for (int shift = Byte.SIZE * (channels - 1); shift >= 0; shift -= Byte.SIZE) {
                samples[at++] = (byte) (pixel >> shift);
            }
        }
    }

    private void pack(byte[] rgb, int[] row) {
        for (int x = 0, at = 0; at < rgb.length; x++, at += 3) {
            int opaque = 0xff000000 | (rgb[at] & 0xff) << 16 | (rgb[at + 1] & 0xff) << 8 | (rgb[at + 2] & 0xff);
            row[x] = isForInks() ? opaque : Pixels.faded(opaque, row[x] >>> 24);
        }
    }

    private static int[] filtered(int[] inks, int width) {
        for (int x = 0; x < width; x++) {
            inks[x] = 0xff000000 | Pixels.faded(~inks[x] >>> 8, ~inks[x] & 0xff);
        }
        return inks;
    }

    private static int channel(int pixel, int index) {
        return pixel >> (Byte.SIZE * index) & 0xff;
    }
}
