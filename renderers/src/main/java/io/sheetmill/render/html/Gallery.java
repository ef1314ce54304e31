package io.sheetmill.render.html;

import io.sheetmill.scene.Size;
import java.io.IOException;
import java.io.Writer;

/**
 * The title and totals of a gallery, the web pages that show a job's items. It writes those pages.
 *
 * @param copies how many pieces all its items make when printed
 * @param largest the least size, in points, that holds any of its items
 */
public record Gallery(String title, int items, long copies, boolean hasBacks, Size largest) {
    /** Starts a gallery without items. */
    public static Gallery titled(String title) {
        return new Gallery(title, 0, 0, false, new Size(0, 0));
    }

    /** Returns this gallery with {@code item} counted in. */
    public Gallery with(GalleryItem item) {
        boolean backs = hasBacks || item.back() != null;
        return new Gallery(title, items + 1, copies + item.copies(), backs, largest.max(item.size()));
    }

    /** Writes one page. It goes through {@code shown} once and keeps none, so they may come straight from a file. */
    public void writePage(Paging paging, Iterable<GalleryItem> shown, Writer out) throws IOException {
        HtmlTemplates.write("gallery.jte", new GalleryPage(this, paging, shown), out);
    }
}
