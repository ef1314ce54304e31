package io.sheetmill.template.effect;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Transform;
import org.jspecify.annotations.Nullable;

/**
 * A filter that amounts to a {@link DropShadow}. It is drawn as one unless the blur is so wide that Batik is quicker.
 */
public record DropShadowFilter(DropShadow shadow, Filter general) implements Filter {
    static Filter of(@Nullable DropShadow shadow, Filter general) {
        return shadow == null ? general : new DropShadowFilter(shadow, general);
    }

    @Override
    public Box region() {
        return general.region();
    }

    @Override
    public Pixels apply(Pixels source, Transform toPixels) {
        return shadow.suits(toPixels) ? shadow.under(source, toPixels) : general.apply(source, toPixels);
    }

    @Override
    public String toSvg(String id) {
        return general.toSvg(id);
    }

    @Override
    public long fingerprint() {
        return general.fingerprint();
    }
}
