package io.sheetmill.sink;

import org.jspecify.annotations.Nullable;
import io.sheetmill.raster.Rasterizer;

/** The renderers and their caches, made when first needed. Safe for many threads, and worth sharing between jobs. */
public final class Backends {
    private @Nullable Rasterizer rasterizer;

    synchronized Rasterizer rasterizer() {
        if (rasterizer == null) {
            rasterizer = new Rasterizer();
        }
        return rasterizer;
    }
}
