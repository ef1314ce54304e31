package io.sheetmill.render.png;

import static java.util.Objects.requireNonNull;

import io.sheetmill.files.BlockConsumer;
import io.sheetmill.scene.Pixels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Compresses a whole picture for {@link PngEffort#SMALL}: tries a few zlib strategies, and keeps the smallest. */
record WholePictureCompressor(PictureBands bands, PngColourType channels) {
    private static final int LEVEL = 6;
    private static final int CHUNK_BYTES = 1 << 20;

    /** The attempts at a larger picture would be too much to hold, so it gets only the usual way. */
    private static final long MOST_PIXELS_TO_COMPARE = 10_000_000;

    private static final Strategy USUAL = new Strategy(List.of(RowFilter.values()), Deflater.DEFAULT_STRATEGY);
    private static final Strategy FOR_PHOTOGRAPHS = new Strategy(List.of(RowFilter.values()), Deflater.FILTERED);
    private static final Strategy FOR_TEXT = new Strategy(List.of(RowFilter.NONE), Deflater.DEFAULT_STRATEGY);

    private record Strategy(List<RowFilter> filters, int zlibStrategy) {}

    WholePictureCompressor(PictureBands bands) {
        this(bands, bands.areOpaqueFrom(0) ? PngColourType.RGB : PngColourType.RGBA);
    }

    void writeTo(PngChunkWriter file) throws IOException {
        file.begin(channels);
        try (OutputStream chunks = BlockConsumer.buffered(CHUNK_BYTES, file::appendData)) {
            if ((long) bands.width() * bands.height() > MOST_PIXELS_TO_COMPARE) {
                compress(USUAL, chunks);
            } else {
                smallest().writeTo(chunks);
            }
        }
        file.end();
    }

    private ByteArrayOutputStream smallest() throws IOException {
        ByteArrayOutputStream best = null;
        for (Strategy strategy : List.of(USUAL, FOR_PHOTOGRAPHS, FOR_TEXT)) {
            ByteArrayOutputStream attempt = new ByteArrayOutputStream();
            compress(strategy, attempt);
            best = best == null || attempt.size() < best.size() ? attempt : best;
        }
        return requireNonNull(best);
    }

    private void compress(Strategy strategy, OutputStream out) throws IOException {
        Deflater deflater = new Deflater(LEVEL);
        try {
            deflater.setStrategy(strategy.zlibStrategy);
            DeflaterOutputStream zlib = new DeflaterOutputStream(out, deflater, 1 << 14);
            AdaptiveRowFilter filter = new AdaptiveRowFilter(bands.width(), channels, strategy.filters);
            for (int index = 0; index < bands.count(); index++) {
                Pixels band = bands.draw(index);
                for (int y = 0; y < band.height(); y++) {
                    zlib.write(filter.next(band.argb(), y * band.width()));
                }
            }
            zlib.finish();
        } finally {
            deflater.end();
        }
    }
}
