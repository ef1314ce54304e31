package io.sheetmill.sink.html;

import io.sheetmill.item.Copies;
import io.sheetmill.render.html.Gallery;
import io.sheetmill.render.html.GalleryItem;
import io.sheetmill.render.html.Paging;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.ItemSink;
import io.sheetmill.sink.Renderers;
import io.sheetmill.sink.SinkOptions;
import io.sheetmill.sink.staging.FileChange;
import io.sheetmill.sink.staging.OutputWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import reactor.core.publisher.Flux;

/**
 * Writes a paged gallery with its thumbnails. Each page names the last, which is known only at the end, so the items wait
 * in a temporary file. An earlier gallery stays whole until this one is: thumbnails go in first, then pages, then stale
 * files go. Shards share the thumbnails, and the first writes the pages.
 */
public final class GallerySink implements ItemSink<GallerySink.Tile> {
    private final Path index;
    private final SinkOptions options;
    private final HiddenColumns hidden;
    private final OutputWriter writer;
    private final Thumbnails thumbnails;
    private final GallerySpool spool;
    private Gallery gallery;

    /** What a page shows of an item, and the pictures of its faces. */
    public record Tile(GalleryItem shown, List<Thumbnails.Prepared> pictures) {}

    public GallerySink(
            Path index, SinkOptions options, HiddenColumns hidden, Renderers renderers, OutputWriter writer) {
        this.index = index;
        this.options = options;
        this.hidden = hidden;
        this.writer = writer;
        this.thumbnails = new Thumbnails(index, writer, options.shard(), renderers);
        this.spool = new GallerySpool(index, writer.temporaries());
        this.gallery = Gallery.titled(options.title());
    }

    @Override
    public Sharing sharing() {
        return Sharing.EVERY_SHARD;
    }

    @Override
    public Tile encode(DrawnItem drawn) {
        Copies copies = drawn.copies();
        List<Thumbnails.Prepared> pictures = drawn.sides().stream()
                .map(drawn::sceneOf)
                .map(thumbnails::prepare)
                .toList();
        GalleryItem shown = new GalleryItem(
                drawn.number(),
                hidden.captionOf(drawn),
                drawn.front().trim().size(),
                copies.count(),
                copies.fill() == Copies.Fill.NONE ? "" : copies.fill().name().toLowerCase(Locale.ROOT),
                pictures.get(0).link(),
                pictures.size() == 1 ? null : pictures.get(1).link(),
                ShownCells.of(drawn.item().fields(), hidden));
        return new Tile(shown, pictures);
    }

    @Override
    public void commit(Tile tile) {
        tile.pictures().forEach(thumbnails::commit);
        spool.add(tile.shown());
        gallery = gallery.with(tile.shown());
    }

    @Override
    public Flux<FileChange> finish() {
        if (!options.shard().isFirst()) {
            return thumbnails.waiting();
        }
        int perPage = options.perPage();
        try (GallerySpool.Playback items = spool.playBack()) {
            List<FileChange> pages = new PageFiles(index, writer)
                    .write(
                            Paging.pagesFor(gallery.items(), perPage),
                            (paging, out) -> gallery.writePage(paging, items.next(perPage), out));
            return Flux.concat(thumbnails.waiting(), Flux.fromIterable(pages), thumbnails.stale());
        }
    }
}
