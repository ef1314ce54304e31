package io.sheetmill.template;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Transform;
import org.jspecify.annotations.Nullable;

/** A filter that is a plain shadow, and is drawn as one wherever that is the quicker way. */
record ShadowFilter(Shadow shadow, Filter general) implements Filter {
    static Filter of(@Nullable Shadow shadow, Filter general) {
        return shadow == null ? general : new ShadowFilter(shadow, general);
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
