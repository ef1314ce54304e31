package io.sheetmill.render.pdf.resource;

import io.sheetmill.picture.jpeg.JpegColours;
import io.sheetmill.picture.jpeg.JpegDecoder;
import io.sheetmill.picture.jpeg.JpegFrame;
import io.sheetmill.render.jpeg.JpegEncoder;
import io.sheetmill.render.jpeg.SampleRows;
import io.sheetmill.render.pdf.colour.InkLimit;
import io.sheetmill.scene.PixelRect;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.Optional;

/** Writes a CMYK JPEG that keeps an ink limit when it is read again. Its errors add ink here and there, so it has to aim lower. */
final class InkLimitedJpeg {
    private static final int ATTEMPTS = 3;

    /** How much further the next attempt aims below the limit than the last one went above it. */
    private static final double MARGIN = 0.03;

    /** A picture that would have to give up more than this share of an ink is better stored without loss. */
    private static final double MOST_GIVEN_UP = 0.3;

    private InkLimitedJpeg() {}

    /** Returns nothing if the limit cannot be kept at this quality. */
    static Optional<byte[]> of(SampleRows inks, int quality, InkLimit limit) throws IOException {
        double aim = limit.total();
        for (int attempt = 0; attempt < ATTEMPTS && aim >= Math.max(1, limit.total() - MOST_GIVEN_UP); attempt++) {
            InkLimit lower = new InkLimit(aim);
            ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
            JpegEncoder.write(
                    new SampleRows(inks.width(), inks.height(), inks.channels(), (y, samples) -> {
                        inks.source().read(y, samples);
                        lower.apply(samples);
                    }),
                    quality,
                    jpeg);
            byte[] file = jpeg.toByteArray();
            double excess = mostInk(file) - limit.total();
            if (excess <= 0) {
                return Optional.of(file);
            }
            aim -= excess + MARGIN;
        }
        return Optional.empty();
    }

    private static double mostInk(byte[] jpeg) throws IOException {
        JpegFrame frame = JpegDecoder.frameOf(new ByteArrayInputStream(jpeg));
        IntSummaryStatistics totals = new IntSummaryStatistics();
        // The decoder takes inks to be inverted, as they are in picture files but not in a PDF.
        new JpegDecoder(frame, JpegColours.CMYK, 1, new PixelRect(0, 0, frame.width(), frame.height()))
                .decode(new ByteArrayInputStream(jpeg), row -> totals.accept(mostInk(row)));
        return totals.getMax() / 255.0;
    }

    private static int mostInk(int[] inverted) {
        int most = 0;
        for (int pixel : inverted) {
            most = Math.max(most, (~pixel >>> 24) + (~pixel >> 16 & 0xff) + (~pixel >> 8 & 0xff) + (~pixel & 0xff));
        }
        return most;
    }
}
