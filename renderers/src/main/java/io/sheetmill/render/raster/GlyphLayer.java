package io.sheetmill.render.raster;

import io.sheetmill.render.raster.GlyphMasks.GlyphMask;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.GlyphRun;
import io.sheetmill.scene.Glyphs;
import io.sheetmill.scene.PixelRect;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Transform;

/** A layer of text in a plain colour, which is copied from cached glyph masks. */
final class GlyphLayer implements RasterLayer {
    /** Larger glyphs are few, and not worth the room that their masks would take. */
    private static final double LARGEST_EM = 256;

    private final GlyphMask[] masks;
    private final int[] lefts;
    private final int[] tops;
    private final int colour;
    private final PixelRect bounds;
    private final long identity;

    GlyphLayer(GlyphRun run, Colour colour, Transform toPixels, GlyphMasks cache) {
        Glyphs glyphs = run.glyphs();
        Transform line = run.placement().then(toPixels);
        double size = glyphs.size();
        Transform em = new Transform(line.a() * size, line.b() * size, line.c() * size, line.d() * size, 0, 0);
        long strike = Fingerprint.mix(glyphs.typeface().fingerprint(), em.fingerprint());
        this.colour = Pixels.premultiplied(colour.argb());
        this.masks = new GlyphMask[glyphs.count()];
        this.lefts = new int[masks.length];
        this.tops = new int[masks.length];
        PixelRect all = PixelRect.EMPTY;
        long print = Fingerprint.mix(strike, this.colour);
        for (int i = 0; i < masks.length; i++) {
            int x = (int) Math.rint(line.x(glyphs.x(i), 0) * GlyphMasks.PHASES);
            int y = (int) Math.rint(line.y(glyphs.x(i), 0) * GlyphMasks.PHASES);
            masks[i] = cache.get(glyphs.typeface(), em, strike, glyphs.id(i), x, y);
            PixelRect place =
                    masks[i].area.moved(Math.floorDiv(x, GlyphMasks.PHASES), Math.floorDiv(y, GlyphMasks.PHASES));
            lefts[i] = place.left();
            tops[i] = place.top();
            all = all.union(place);
            print = Fingerprint.mix(Fingerprint.mix(print, glyphs.id(i)), (long) x << 32 ^ y);
        }
        this.bounds = all;
        this.identity = print;
    }

    static boolean suits(GlyphRun run, Transform toPixels) {
        Transform line = run.placement().then(toPixels);
        return run.stroke() == null && run.glyphs().size() * Math.max(line.scaleX(), line.scaleY()) <= LARGEST_EM;
    }

    @Override
    public PixelRect bounds() {
        return bounds;
    }

    @Override
    public void paint(Canvas canvas) {
        PixelRect area = canvas.area();
        for (int i = 0; i < masks.length; i++) {
            GlyphMask mask = masks[i];
            int width = mask.area.width();
            int left = Math.max(lefts[i], area.left());
            int count = Math.min(lefts[i] + width, area.right()) - left;
            int bottom = Math.min(tops[i] + mask.area.height(), area.bottom());
            for (int y = Math.max(tops[i], area.top()); y < bottom; y++) {
                int from = (y - tops[i]) * width + left - lefts[i];
                blit(mask.coverage, from, canvas.pixels(), canvas.indexOf(left, y), count);
            }
        }
    }

    private void blit(byte[] coverage, int from, int[] pixels, int to, int count) {
        for (int i = 0; i < count; i++) {
            int share = coverage[from + i] & 0xff;
            if (share != 0) {
                pixels[to + i] = Pixels.over(Pixels.faded(colour, share), pixels[to + i]);
            }
        }
    }

    @Override
    public long keyOfRows(long key, int top, int bottom) {
        return Fingerprint.mix(Fingerprint.mix(key, identity), top);
    }
}
