package io.sheetmill.sink.html;

import io.sheetmill.cache.HeapShare;
import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.catalogue.CatalogueEntry;
import io.sheetmill.problem.Origin;
import io.sheetmill.render.html.CataloguePages;
import io.sheetmill.render.html.Paging;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.ItemSink;
import io.sheetmill.sink.staging.AtomicFile;
import io.sheetmill.sink.staging.FileChange;
import io.sheetmill.sink.staging.OutputWriter;
import io.sheetmill.sink.staging.StandardOutput;
import io.sheetmill.sink.staging.TemporaryFiles;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import reactor.core.publisher.Flux;

/** Writes a catalogue as HTML. It is given the records in the order of the table, and sorts them when it has them all. */
public final class CatalogueSink implements ItemSink<CatalogueEntry> {
    private final Catalogue catalogue;
    private final int perPage;
    private final EntrySorter sorter;
    private final Destination destination;

    private interface Destination {
        /** Writes the pages, and returns what is left to do. */
        List<FileChange> write(int pages, PageFiles.PageContent content);
    }

    private CatalogueSink(
            Catalogue catalogue, int perPage, Path neighbour, OutputWriter writer, Destination destination) {
        this.catalogue = catalogue;
        this.perPage = perPage;
        this.sorter = new EntrySorter(catalogue::compare, HeapShare.SORTING.bytes(), neighbour, writer.temporaries());
        this.destination = destination;
    }

    /** Writes pages, of which {@code index} is the first. */
    public static CatalogueSink paged(Catalogue catalogue, Path index, int perPage, OutputWriter writer) {
        return new CatalogueSink(catalogue, perPage, index, writer, new PageFiles(index, writer)::write);
    }

    /** Writes one page to a file of any name. A device, a pipe or a link is written through, and not replaced. */
    public static CatalogueSink onePage(Catalogue catalogue, Path file, OutputWriter writer) {
        writer.claim(file, catalogue, Origin.NOWHERE);
        return AtomicFile.isSpecial(file)
                ? copied(catalogue, writer, draft -> AtomicFile.write(file, out -> Files.copy(draft.temporary(), out)))
                : new CatalogueSink(
                        catalogue,
                        Integer.MAX_VALUE,
                        file,
                        writer,
                        (pages, content) -> List.of(writer.prepare(file, content.of(new Paging("", 1, pages)))));
    }

    /** Writes one page to standard output, once it is whole. */
    public static CatalogueSink onePage(Catalogue catalogue, PrintStream out, OutputWriter writer) {
        return copied(catalogue, writer, draft -> StandardOutput.copy(draft, out));
    }

    private static CatalogueSink copied(Catalogue catalogue, OutputWriter writer, Consumer<TemporaryFiles.Draft> copy) {
        Path standIn = StandardOutput.standIn("catalogue.html");
        return new CatalogueSink(catalogue, Integer.MAX_VALUE, standIn, writer, (pages, content) -> {
            copy.accept(writer.temporaries().write(standIn, content.of(new Paging("", 1, pages))));
            return List.of();
        });
    }

    @Override
    public Sharing sharing() {
        return Sharing.FIRST_SHARD;
    }

    @Override
    public boolean isCostly() {
        return false;
    }

    /** Takes a record, whose id is the number of its row. */
    @Override
    public CatalogueEntry encode(DrawnItem record) {
        return CatalogueEntry.of(
                Integer.parseInt(record.id()), record.item().fields().values());
    }

    @Override
    public void commit(CatalogueEntry entry) {
        sorter.add(entry);
    }

    @Override
    public Flux<FileChange> finish() {
        CataloguePages pages = new CataloguePages(catalogue, sorter.count(), perPage);
        try (sorter) {
            Supplier<CatalogueEntry> loop = sorter.loop();
            return Flux.fromIterable(destination.write(pages.count(), (paging, out) -> pages.write(paging, loop, out)));
        }
    }
}
