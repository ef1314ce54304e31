package io.sheetmill.render.html;

import io.sheetmill.scene.Size;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** What the gallery's templates read: one page, and the measures and wording that follow from it. */
record GalleryPage(Gallery gallery, Paging paging, Iterable<GalleryItem> items) {
    private static final double MM_PER_POINT = 25.4 / 72;

    String summary() {
        String items = counted(gallery.items(), "item", "items");
        return gallery.copies() == gallery.items()
                ? items
                : items + " · " + counted(gallery.copies(), "copy", "copies");
    }

    /** Shapes the tiles after the largest item. They grow more slowly than it does, so counters and posters both fit. */
    String gridStyle() {
        Size largest = gallery.largest();
        double rems = clamp(1.85 * Math.sqrt(largest.width() * MM_PER_POINT), 10, 30);
        double shape = clamp(largest.width() / Math.max(largest.height(), 1), 0.5, 4);
        return "--tile:" + rounded(rems, 1) + "rem;--shape:" + rounded(shape, 3);
    }

    /** Shows a smaller item smaller than the largest, though never as a speck. */
    String pieceStyle(GalleryItem item) {
        Size largest = gallery.largest();
        double share = Math.max(
                item.size().width() / Math.max(largest.width(), 1),
                item.size().height() / Math.max(largest.height(), 1));
        return "--scale:" + rounded(clamp(Math.sqrt(share), 0.4, 1), 2);
    }

    static String dimensions(GalleryItem item) {
        Size size = item.size().times(MM_PER_POINT);
        return rounded(size.width(), 1) + " × " + rounded(size.height(), 1) + " mm";
    }

    /** Words an item's copies, or returns nothing for a single one. */
    static String copies(GalleryItem item) {
        if (item.fills().isEmpty()) {
            return item.copies() == 1 ? "" : "×" + item.copies();
        }
        return (item.copies() > 1 ? item.copies() + " + " : "fill ") + item.fills();
    }

    private static String counted(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(value, most));
    }

    private static String rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
