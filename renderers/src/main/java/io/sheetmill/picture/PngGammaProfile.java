package io.sheetmill.picture;

import io.sheetmill.scene.Colour;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the ICC profile that a PNG's {@code gAMA} and {@code cHRM} chunks amount to. */
final class PngGammaProfile {
    /** Both chunks count in these. */
    private static final double UNITS = 100_000;

    /** The {@code cHRM} of sRGB: x and y of white, red, green and blue. */
    static final List<Integer> SRGB_CHROMATICITIES =
            List.of(31_270, 32_900, 64_000, 33_000, 30_000, 60_000, 15_000, 6_000);

    static final int SRGB_GAMMA = 45_455;

    private static final double[] D50 = {0.9642, 1, 0.8249};

    /** The columns of Bradford's matrix, by which colours are adapted from one white to another. */
    private static final double[][] CONES = {
        {0.8951, -0.7502, 0.0389}, {0.2664, 1.7135, -0.0685}, {-0.1614, 0.0367, 1.0296}
    };

    private static final int HEADER_BYTES = 128;
    private static final int TAGS = 7;
    private static final int CURVE_STEPS = 1024;

    private PngGammaProfile() {}

    /** Returns no bytes if the chunks stand for sRGB. Programs write a gamma of about 2.2 when they mean its curve. */
    static byte[] of(int gamma, List<Integer> chromaticities) {
        boolean hasSrgbCurve = gamma <= 0 || Math.abs(gamma - SRGB_GAMMA) < SRGB_GAMMA / 20;
        if (hasSrgbCurve && chromaticities.equals(SRGB_CHROMATICITIES)) {
            return new byte[0];
        }
        int start = HEADER_BYTES + 4 + 12 * TAGS;
        int curveAt = start + 4 * 20;
        ByteBuffer icc = ByteBuffer.allocate(curveAt + 12 + 2 * CURVE_STEPS);
        icc.putInt(0, icc.capacity())
                .putInt(8, 0x02100000)
                .put(12, ascii("mntrRGB XYZ "))
                .put(36, ascii("acsp"));
        putNumbers(icc.position(68), D50);
        icc.position(HEADER_BYTES).putInt(TAGS);
        List<String> tags = List.of("wtpt", "rXYZ", "gXYZ", "bXYZ", "rTRC", "gTRC", "bTRC");
        for (int i = 0; i < TAGS; i++) {
            icc.put(ascii(tags.get(i)))
                    .putInt(i < 4 ? start + 20 * i : curveAt)
                    .putInt(i < 4 ? 20 : icc.capacity() - curveAt);
        }
        putNumbers(icc.put(ascii("XYZ ")).putInt(0), D50);
        double[][] primaries = primaries(chromaticities);
        // Chromaticities that span no colours are passed over, as libpng does.
        boolean isSound =
                Arrays.stream(primaries).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
        for (double[] primary : isSound ? primaries : primaries(SRGB_CHROMATICITIES)) {
            putNumbers(icc.put(ascii("XYZ ")).putInt(0), primary);
        }
        icc.put(ascii("curv")).putInt(0).putInt(CURVE_STEPS);
        for (int step = 0; step < CURVE_STEPS; step++) {
            double level = step / (CURVE_STEPS - 1.0);
            icc.putChar((char)
                    Math.round(0xffff * (hasSrgbCurve ? Colour.linear(level) : StrictMath.pow(level, UNITS / gamma))));
        }
        return icc.array();
    }

    /** Returns the XYZ of red, green and blue at the strengths that add up to white, adapted to D50. */
    private static double[][] primaries(List<Integer> chromaticities) {
        double[][] xyz = new double[4][];
        Arrays.setAll(xyz, i -> {
            double x = chromaticities.get(2 * i) / UNITS;
            double y = chromaticities.get(2 * i + 1) / UNITS;
            return new double[] {x, y, 1 - x - y};
        });
        double[][] primaries = Arrays.copyOfRange(xyz, 1, 4);
        double[] strengths = solve(primaries, xyz[0]);
        double[] from = times(CONES, xyz[0]);
        double[] to = times(CONES, D50);
        for (int i = 0; i < 3; i++) {
            double[] cones = times(CONES, primaries[i]);
            double strength = strengths[i];
            Arrays.setAll(cones, cone -> cones[cone] * strength * to[cone] / from[cone]);
            primaries[i] = solve(CONES, cones);
        }
        return primaries;
    }

    private static double[] times(double[][] columns, double[] vector) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> columns[0][i] * vector[0] + columns[1][i] * vector[1] + columns[2][i] * vector[2])
                .toArray();
    }

    /** Returns the vector that the matrix takes to {@code product}, by Cramer's rule. */
    private static double[] solve(double[][] columns, double[] product) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> volume(product, columns[(i + 1) % 3], columns[(i + 2) % 3])
                        / volume(columns[0], columns[1], columns[2]))
                .toArray();
    }

    private static double volume(double[] a, double[] b, double[] c) {
        return a[0] * (b[1] * c[2] - b[2] * c[1])
                + a[1] * (b[2] * c[0] - b[0] * c[2])
                + a[2] * (b[0] * c[1] - b[1] * c[0]);
    }

    private static void putNumbers(ByteBuffer icc, double[] numbers) {
        Arrays.stream(numbers).forEach(number -> icc.putInt((int) Math.round(number * 0x10000)));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
