package io.sheetmill.template.effect;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Transform;
import io.sheetmill.template.paint.DrawnElement;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An SVG filter on one element. Batik, which is slow to load, is touched only for what a {@link ShadowFilter} cannot do.
 *
 * @param pictures what its {@code feImage} elements show, by their links
 * @param filterFingerprint a fingerprint of {@code filter}
 * @param shadow what the filter amounts to, if anything: it is drawn as that unless Batik is quicker for so wide a blur
 * @param geometry the bounds of the filtered element
 */
public record SvgFilter(
        FilterElement filter,
        Map<String, FilterPicture> pictures,
        long filterFingerprint,
        @Nullable ShadowFilter shadow,
        Box region,
        Box geometry)
        implements Filter {
    /** Returns what makes the filter for a drawn element, within the region that {@code region} gives it. */
    static Function<DrawnElement, Filter> of(
            FilterElement filter, Map<String, FilterPicture> pictures, Function<DrawnElement, Box> region) {
        long print = new Fingerprint("filter").add(filter.toXml()).value();
        ShadowFilter shadow = ShadowFilterDetector.in(filter);
        return drawn -> new SvgFilter(filter, pictures, print, shadow, region.apply(drawn), drawn.geometry());
    }

    /** Returns why {@code filter} cannot be applied, or null if it can. */
    static @Nullable String faultOf(FilterElement filter, Map<String, FilterPicture> pictures) {
        return ShadowFilterDetector.in(filter) == null ? BatikFilter.faultOf(filter, pictures) : null;
    }

    @Override
    public Pixels apply(Pixels source, Transform toPixels) {
        return shadow != null && shadow.suits(toPixels)
                ? shadow.apply(source, toPixels)
                : new BatikFilter(filter, pictures, region, geometry).apply(source, toPixels);
    }

    @Override
    public String toSvg(String id) {
        return filter.at(region.hasArea() ? region : new Box(0, 0, 0, 0))
                .with("id", id)
                .toXml();
    }

    @Override
    public long fingerprint() {
        return new Fingerprint("filter")
                .add(filterFingerprint)
                .add(region)
                .add(geometry)
                .value();
    }
}
