package io.sheetmill.render.png;

import io.sheetmill.cache.RepeatCache;
import io.sheetmill.scene.Fingerprint;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Writes the zlib stream for {@link PngEffort#FAST} as independent bands, drawing only those not in the cache. */
record BandStreamWriter(PictureBands bands, RepeatCache<CompressedBand> cache) {
    private static final byte[] ZLIB_HEADER = PngChunkWriter.dataChunk(new byte[] {0x78, 0x01}, 2);
    private static final short EMPTY_LAST_BLOCK = 0x0300;
    private static final int MOST_HELD_BYTES = 8 << 20;

    void writeTo(PngChunkWriter file) throws IOException {
        List<CompressedBand> held = new ArrayList<>();
        PngColourType channels = tryWithoutAlpha(held) ? PngColourType.RGB : PngColourType.RGBA;
        if (channels == PngColourType.RGBA) {
            held.clear();
        }
        file.begin(channels);
        file.append(ZLIB_HEADER);
        int adler = 1;
        for (int index = 0; index < bands.count(); index++) {
            CompressedBand band = index < held.size() ? held.get(index) : band(index, channels);
            file.append(band.chunk());
            adler = band.adlerAfter(adler);
        }
        ByteBuffer trailer = ByteBuffer.allocate(6).putShort(EMPTY_LAST_BLOCK).putInt(adler);
        file.appendData(trailer.array(), 0, trailer.capacity());
        file.end();
    }

    /** Returns a band, which is neither drawn nor compressed if any picture has had it before. */
    private CompressedBand band(int index, PngColourType channels) {
        long key = Fingerprint.mix(bands.key(index), channels.bytes);
        return cache.get(key, () -> BandCompressor.OF_THREAD.get().compress(bands.draw(index), channels));
    }

    /**
     * Compresses bands as RGB until one needs alpha. They are {@code held} meanwhile, as the header comes first; what a
     * huge picture has beyond that is only looked at, and drawn again later.
     */
    private boolean tryWithoutAlpha(List<CompressedBand> held) {
        long heldBytes = 0;
        while (held.size() < bands.count() && heldBytes < MOST_HELD_BYTES) {
            CompressedBand band = band(held.size(), PngColourType.RGB);
            if (band.needsAlpha()) {
                return false;
            }
            held.add(band);
            heldBytes += band.chunk().length;
        }
        return bands.areOpaqueFrom(held.size());
    }
}
