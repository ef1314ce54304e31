package io.sheetmill.render.png;

import io.sheetmill.cache.HeapShare;
import io.sheetmill.cache.RepeatCache;
import io.sheetmill.scene.Fingerprint;

/**
 * Caches compressed bands of rows, so that a band which several pictures share is compressed once. Safe for many
 * threads.
 */
final class BandCache {
    private static final int ENTRY_BYTES = 140;
    private static final long KEPT_ON_SIGHT = 24 << 20;

    private final RepeatCache<CompressedBand> bands =
            new RepeatCache<>(HeapShare.BANDS, KEPT_ON_SIGHT, band -> ENTRY_BYTES + band.chunk().length);

    /** Returns a band of {@code picture}, which is neither drawn nor compressed if it is known. */
    CompressedBand get(PictureBands picture, int band, PngColourType channels) {
        long key = Fingerprint.mix(picture.key(band), channels.bytes);
        return bands.get(key, () -> BandCompressor.ofThisThread().compress(picture.draw(band), channels));
    }
}
