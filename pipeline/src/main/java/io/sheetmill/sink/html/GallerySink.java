package io.sheetmill.sink.html;

import io.sheetmill.item.Copies;
import io.sheetmill.item.Item;
import io.sheetmill.render.html.Gallery;
import io.sheetmill.render.html.GalleryItem;
import io.sheetmill.render.html.Paging;
import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.Renderers;
import io.sheetmill.sink.SinkOptions;
import io.sheetmill.sink.file.SideFiles;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A paged gallery with its thumbnails. Each page names the last, which is known only at the end, so the items wait in a
 * spool file. An earlier gallery stays whole until this one is: thumbnails go in first, then pages, then stale files go.
 * Shards share the thumbnails, and the first writes the pages.
 */
public final class GallerySink extends SideFiles {
    private final Path index;
    private final int perPage;
    private final boolean writesPages;
    private final Thumbnails thumbnails;
    private final GallerySpool spool;
    private Gallery gallery;

    public GallerySink(Path index, SinkOptions options, Renderers backends) {
        super(options.depot());
        this.index = index;
        this.writesPages = options.depot().shard().isFirst();
        this.perPage = options.perPage();
        this.thumbnails = new Thumbnails(index, staging, shelf, options.depot().shard(), backends);
        this.spool = new GallerySpool(index, staging);
        this.gallery = Gallery.titled(options.title());
    }

    @Override
    public Sharing sharing() {
        return Sharing.EVERY_SHARD;
    }

    @Override
    public boolean takesItems() {
        return true;
    }

    @Override
    public Delivery prepare(DrawnItem drawn) {
        Item item = drawn.item();
        // Copies that differ arrive one by one.
        boolean differ = item.front().showsNumber()
                || (item.back() != null && item.back().showsNumber());
        Copies copies = differ ? Copies.ONE : item.copies();
        Thumbnails.Prepared front = thumbnails.of(drawn.front());
        Thumbnails.Prepared back = drawn.back() == null ? null : thumbnails.of(drawn.back());
        GalleryItem shown = new GalleryItem(
                drawn.number(),
                drawn.id(),
                drawn.front().trim().size(),
                copies.count(),
                copies.fill() == Copies.Fill.NONE ? "" : copies.fill().name().toLowerCase(Locale.ROOT),
                front.thumbnail(),
                back == null ? null : back.thumbnail(),
                ShownCells.of(item.fields()));
        return () -> {
            front.delivery().commit();
            if (back != null) {
                back.delivery().commit();
            }
            spool.add(shown);
            gallery = gallery.with(shown);
        };
    }

    @Override
    public void finish() {
        if (writesPages) {
            PageFiles pages = new PageFiles(index, Paging.pagesFor(gallery.items(), perPage), staging, shelf);
            try (GallerySpool.Playback items = spool.playBack()) {
                pages.write((paging, out) -> gallery.writePage(paging, items.next(perPage), out));
            }
            thumbnails.publish();
            pages.publish();
            thumbnails.removeStale();
        } else {
            thumbnails.publish();
        }
        staging.close();
    }
}
