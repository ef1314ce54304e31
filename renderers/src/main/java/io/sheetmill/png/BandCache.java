package io.sheetmill.png;

import com.github.benmanes.caffeine.cache.Cache;
import io.sheetmill.cache.HeapShare;
import io.sheetmill.scene.Fingerprint;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Compressed bands by their keys. A band is kept only when it comes up for the second time: most that hold text never
 * do, and keeping them would cost evictions and the garbage collector's time.
 */
final class BandCache {
    private static final int ENTRY_BYTES = 140;
    private static final int RECENT_KEYS = 1 << 16;

    private final Cache<Long, CompressedBand> bands =
            HeapShare.BANDS.newCache(band -> ENTRY_BYTES + band.chunk().length);
    private final AtomicLongArray seenOnce = new AtomicLongArray(RECENT_KEYS);

    CompressedBand get(Bands picture, int band, Channels channels) {
        long key = Fingerprint.mix(picture.key(band), channels.bytes);
        CompressedBand known = bands.getIfPresent(key);
        if (known != null) {
            return known;
        }
        CompressedBand made = BandCompressor.ofThisThread().compress(picture.draw(band), channels);
        if (seenOnce.getAndSet((int) key & (RECENT_KEYS - 1), key) == key) {
            bands.put(key, made);
        }
        return made;
    }
}
