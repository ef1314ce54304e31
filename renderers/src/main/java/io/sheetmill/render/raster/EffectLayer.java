package io.sheetmill.render.raster;

import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Pixels;
import org.jspecify.annotations.Nullable;

/**
 * A layer that is drawn on a transparent canvas of its own, then clipped, masked, faded and blended. It works a band at
 * a time, so a clip around a whole card does not stop the card's unchanged bands from being reused.
 */
final class EffectLayer implements RasterLayer {
    private final RasterLayer content;
    private final @Nullable RasterLayer clip;
    private final @Nullable RasterLayer mask;
    private final boolean byLuminance;
    private final int opacity;
    private final BlendMode blend;
    private final boolean needsBackdrop;
    private final PixelRect bounds;

    /**
     * Applies the effects of {@code group}, but for its filter.
     *
     * @param clip opaque where the content shows; null if {@code within} is all the clipping there is
     */
    EffectLayer(
            Group group,
            RasterLayer content,
            PixelRect within,
            @Nullable RasterLayer clip,
            @Nullable RasterLayer mask) {
        Effects effects = group.effects();
        this.content = content;
        this.clip = clip;
        this.mask = mask;
        this.byLuminance = effects.mask() != null && effects.mask().byLuminance();
        this.opacity = (int) Math.round(effects.opacity() * 0xff);
        this.blend = effects.blend();
        this.needsBackdrop = !effects.isolates() && group.blendsWithBackdrop();
        this.bounds = content.bounds().intersection(within);
    }

    @Override
    public PixelRect bounds() {
        return bounds;
    }

    @Override
    public void paint(Canvas canvas) {
        PixelRect area = bounds.intersection(canvas.area());
        if (area.isEmpty()) {
            return;
        }
        Canvas own = new Canvas(area);
        if (needsBackdrop) {
            own.composite(canvas, BlendMode.NORMAL);
            content.paintWithin(own);
            replaceWithinClip(canvas, own);
            return;
        }
        content.paintWithin(own);
        int[] pixels = own.pixels();
        if (clip != null) {
            keepShare(pixels, drawn(clip, area), false);
        }
        if (mask != null) {
            keepShare(pixels, drawn(mask, area), byLuminance);
        }
        for (int i = 0; opacity < 0xff && i < pixels.length; i++) {
            pixels[i] = Pixels.faded(pixels[i], opacity);
        }
        canvas.composite(own, blend);
    }

    private void replaceWithinClip(Canvas canvas, Canvas own) {
        PixelRect area = own.area();
        int[] shares = clip == null ? null : drawn(clip, area);
        for (int y = area.top(), from = 0; y < area.bottom(); y++) {
            for (int to = canvas.indexOf(area.left(), y), end = to + area.width(); to < end; to++, from++) {
                int share = shares == null ? 0xff : shares[from] >>> 24;
                canvas.pixels()[to] =
                        Pixels.faded(own.pixels()[from], share) + Pixels.faded(canvas.pixels()[to], 0xff - share);
            }
        }
    }

    private static int[] drawn(RasterLayer layer, PixelRect area) {
        Canvas canvas = new Canvas(area);
        layer.paintWithin(canvas);
        return canvas.pixels();
    }

    private static void keepShare(int[] pixels, int[] mask, boolean byLuminance) {
        for (int i = 0; i < pixels.length; i++) {
            int share = byLuminance ? Pixels.luminance(mask[i]) : mask[i] >>> 24;
            if (share != 0xff) {
                pixels[i] = Pixels.faded(pixels[i], share);
            }
        }
    }

    @Override
    public long keyOfRows(long key, int top, int bottom) {
        Fingerprint print = new Fingerprint("effect")
                .add(key)
                .add(opacity)
                .add(blend)
                .add(byLuminance)
                .add(needsBackdrop);
        print.add(clip == null ? 0 : clip.mixKey(1, top, bottom)).add(mask == null ? 0 : mask.mixKey(1, top, bottom));
        return bounds.moved(0, -top)
                .mixInto(print.add(content.mixKey(1, top, bottom)).value());
    }
}
