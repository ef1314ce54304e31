package io.sheetmill.sink.html;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.render.html.HtmlTemplates;
import io.sheetmill.render.html.Paging;
import io.sheetmill.sink.staging.FileContent;
import io.sheetmill.sink.staging.OutputWriter;
import io.sheetmill.sink.staging.TemporaryFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** The files of a paged web document, which replace those of an earlier one, be it shorter or longer. */
final class PageFiles {
    private static final int HEAD_BYTES = 256;

    private final Path index;
    private final String indexName;
    private final int pages;
    private final TemporaryFiles staging;
    private final OutputWriter shelf;

    /** From the last page to the first, so that the index never links to a page that is not there yet. */
    private final Deque<TemporaryFiles.Draft> drafts = new ArrayDeque<>();

    /** Writes the markup of a page. */
    @FunctionalInterface
    interface PageContent {
        void write(Paging paging, Writer out) throws IOException;

        /** Returns one page as the content of a file. */
        default FileContent of(Paging paging) {
            return out -> {
                Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                write(paging, text);
                text.flush();
            };
        }
    }

    PageFiles(Path index, int pages, TemporaryFiles staging, OutputWriter shelf) {
        this.shelf = shelf;
        this.index = index;
        this.indexName = index.getFileName().toString();
        this.pages = pages;
        this.staging = staging;
    }

    /** Drafts every page, in order. */
    void write(PageContent content) {
        for (int page = 1; page <= pages; page++) {
            Paging paging = new Paging(indexName, page, pages);
            drafts.push(staging.write(fileOf(page), content.of(paging)));
        }
    }

    void publish() {
        drafts.forEach(shelf::put);
        for (int page = pages + 1; isOurs(fileOf(page)); page++) {
            shelf.remove(fileOf(page));
        }
    }

    private Path fileOf(int page) {
        return index.resolveSibling(Paging.fileName(indexName, page));
    }

    private static boolean isOurs(Path page) {
        try {
            return Files.isRegularFile(page) && headOf(page).contains(HtmlTemplates.SIGNATURE);
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "read", page, e);
        }
    }

    private static String headOf(Path page) throws IOException {
        try (InputStream in = Files.newInputStream(page)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
        }
    }
}
