package io.sheetmill.render.raster;

import com.github.benmanes.caffeine.cache.Cache;
import io.sheetmill.cache.HeapShare;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.PixelRect;
import io.sheetmill.scene.Transform;
import io.sheetmill.scene.Typeface;
import java.awt.Graphics2D;

/** Caches glyphs as coverage masks, one for each quarter of a pixel that a glyph may start at. */
final class GlyphMasks {
    static final int PHASES = 4;

    private final Cache<Long, GlyphMask> masks = HeapShare.GLYPHS.newCache(mask -> 100 + mask.coverage.length);

    /** How much of each pixel in {@code area}, which is relative to the glyph's origin, a glyph covers. */
    static final class GlyphMask {
        final PixelRect area;
        final byte[] coverage;

        private GlyphMask(PixelRect area, byte[] coverage) {
            this.area = area;
            this.coverage = coverage;
        }
    }

    /**
     * Returns the mask of a glyph whose origin lies at ({@code x}, {@code y}), in quarters of a pixel.
     *
     * @param emToPixels scales and turns, but does not move
     * @param strike a fingerprint of the typeface and {@code emToPixels}
     */
    GlyphMask get(Typeface typeface, Transform emToPixels, long strike, int glyph, int x, int y) {
        int phaseX = Math.floorMod(x, PHASES);
        int phaseY = Math.floorMod(y, PHASES);
        long key = Fingerprint.mix(strike, ((long) glyph * PHASES + phaseX) * PHASES + phaseY);
        GlyphMask mask = masks.getIfPresent(key);
        if (mask == null) {
            Transform toPixels = emToPixels.thenMove((double) phaseX / PHASES, (double) phaseY / PHASES);
            mask = draw(typeface.outline(glyph).transformed(toPixels));
            masks.put(key, mask);
        }
        return mask;
    }

    private static GlyphMask draw(Outline outline) {
        PixelRect area = PixelRect.around(outline.bounds());
        if (area.isEmpty()) {
            return new GlyphMask(PixelRect.EMPTY, new byte[0]);
        }
        Canvas canvas = new Canvas(area);
        Graphics2D graphics = canvas.newGraphics();
        graphics.fill(outline.shape());
        graphics.dispose();
        byte[] coverage = new byte[canvas.pixels().length];
        for (int i = 0; i < coverage.length; i++) {
            coverage[i] = (byte) (canvas.pixels()[i] >>> 24);
        }
        return new GlyphMask(area, coverage);
    }
}
