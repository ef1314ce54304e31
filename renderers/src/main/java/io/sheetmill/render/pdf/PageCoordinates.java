package io.sheetmill.render.pdf;

import io.sheetmill.render.pdf.syntax.PdfTokenBuffer;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import org.jspecify.annotations.Nullable;

/**
 * How the coordinates of a content stream map to the PDF page, which decides the precision of its numbers and what can
 * be seen.
 *
 * @param toPage to points on the page; for content that may go anywhere, only its scale holds
 * @param page what can be seen, in the page's coordinates; null for content that may go anywhere
 * @param scale the most points that a unit spans along either axis
 * @param decimals how many places a coordinate needs
 */
record PageCoordinates(Transform toPage, @Nullable Box page, double scale, int decimals) {
    /** Content that is larger than this many pages is mostly unseen. */
    private static final double MOST_PAGES = 4;

    static PageCoordinates onPage(Size size) {
        return of(Transform.IDENTITY, size.box());
    }

    private static PageCoordinates of(Transform toPage, @Nullable Box page) {
        double scale = Math.max(toPage.scaleX(), toPage.scaleY());
        return new PageCoordinates(toPage, page, scale, PdfTokenBuffer.decimalsAt(scale));
    }

    /** Returns the coordinates of what is drawn under {@code transform}. */
    PageCoordinates under(Transform transform) {
        return transform.isIdentity() ? this : of(transform.then(toPage), page);
    }

    /** Returns a number that is the same for all coordinates that have the same {@link #anywhere}. */
    long scaleKey() {
        return Float.floatToIntBits((float) scale);
    }

    /** Returns these coordinates with nothing left but their scale, rounded so that turning does not disturb it. */
    PageCoordinates anywhere() {
        return of(Transform.scaling((float) scale, (float) scale), null);
    }

    /** Tells whether {@code bounds} are so large that what lies off the page is worth leaving out. */
    boolean dwarfsPage(Box bounds) {
        return page != null
                && bounds.width() * bounds.height() * Math.abs(toPage.determinant())
                        > MOST_PAGES * page.width() * page.height();
    }

    /** Returns {@code bounds}, or if they dwarf the page, their part on it. */
    Box visiblePartOf(Box bounds) {
        return page != null && dwarfsPage(bounds)
                ? bounds.intersection(toPage.inverse().apply(page))
                : bounds;
    }
}
