package io.sheetmill.sink.html;

import io.sheetmill.cache.HeapShare;
import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.catalogue.CatalogueEntry;
import io.sheetmill.render.html.CataloguePages;
import io.sheetmill.render.html.Paging;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.file.SideFiles;
import io.sheetmill.sink.naming.OutputPattern;
import io.sheetmill.sink.naming.PatternFileNames;
import io.sheetmill.sink.staging.AtomicFile;
import io.sheetmill.sink.staging.OutputClaims;
import io.sheetmill.sink.staging.OutputWriter;
import io.sheetmill.sink.staging.TemporaryFiles;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** A catalogue as HTML. It is given entries in the order of the table, and writes them when it has them all. */
public final class CatalogueSink extends SideFiles {
    private final Catalogue catalogue;
    private final int perPage;
    private final EntrySorter sorter;
    private final Destination destination;

    private interface Destination {
        void write(int pages, PageFiles.PageContent content, TemporaryFiles staging, OutputWriter shelf);
    }

    private CatalogueSink(
            Catalogue catalogue, int perPage, Path neighbour, OutputClaims depot, Destination destination) {
        super(depot);
        this.catalogue = catalogue;
        this.perPage = perPage;
        this.sorter = new EntrySorter(catalogue::compare, HeapShare.SORTING.bytes(), neighbour, staging);
        this.destination = destination;
    }

    /** Tells whether an output, as the user wrote it, can take a catalogue. */
    public static boolean suits(String output) {
        return OutputPattern.parse(output).kind() == OutputPattern.Kind.GALLERY;
    }

    /** Writes pages, of which {@code output} names the first. */
    public static CatalogueSink paged(Catalogue catalogue, String output, int perPage, OutputClaims depot) {
        Path index = new PatternFileNames(OutputPattern.parse(output)).whole(Side.FRONT);
        return new CatalogueSink(catalogue, perPage, index, depot, (pages, content, staging, shelf) -> {
            PageFiles files = new PageFiles(index, pages, staging, shelf);
            files.write(content);
            files.publish();
        });
    }

    /** Writes one page to a file of any name. A device, a pipe or a link is written through, and not replaced. */
    public static CatalogueSink whole(Catalogue catalogue, Path file) {
        if (AtomicFile.isSpecial(file)) {
            return onePage(
                    catalogue,
                    scratch(),
                    (shelf, draft) -> AtomicFile.write(file, out -> Files.copy(draft.temporary(), out)));
        }
        return onePage(catalogue, file, OutputWriter::put);
    }

    /** Writes one page to standard output, once it is whole. */
    public static CatalogueSink whole(Catalogue catalogue, PrintStream out) {
        return onePage(catalogue, scratch(), (shelf, draft) -> {
            try {
                Files.copy(draft.temporary(), out);
            } catch (IOException e) {
                throw draft.failure(e);
            }
            checkWritten(out);
        });
    }

    public void add(CatalogueEntry entry) {
        sorter.add(entry);
    }

    /** It takes entries instead, which no flow delivers. */
    @Override
    public boolean takesItems() {
        return true;
    }

    @Override
    public void finish() {
        CataloguePages pages = new CataloguePages(catalogue, sorter.count(), perPage);
        try (sorter) {
            Supplier<CatalogueEntry> loop = sorter.loop();
            destination.write(pages.count(), (paging, out) -> pages.write(paging, loop, out), staging, shelf);
        }
        staging.close();
    }

    private static CatalogueSink onePage(
            Catalogue catalogue, Path file, BiConsumer<OutputWriter, TemporaryFiles.Draft> delivery) {
        return new CatalogueSink(
                catalogue,
                Integer.MAX_VALUE,
                file,
                new OutputClaims(),
                (pages, content, staging, shelf) ->
                        delivery.accept(shelf, staging.write(file, content.of(new Paging("", 1, pages)))));
    }

    private static Path scratch() {
        return Path.of(System.getProperty("java.io.tmpdir"), "catalogue.html");
    }
}
