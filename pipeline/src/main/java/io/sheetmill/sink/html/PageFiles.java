package io.sheetmill.sink.html;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.render.html.HtmlTemplates;
import io.sheetmill.render.html.Paging;
import io.sheetmill.sink.staging.FileChange;
import io.sheetmill.sink.staging.FileContent;
import io.sheetmill.sink.staging.OutputWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The files of a paged web document, which replace those of an earlier one, be it shorter or longer. */
record PageFiles(Path index, OutputWriter writer) {
    private static final int HEAD_BYTES = 256;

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

    /** Prepares and claims every page, in order, and returns the changes that put them in place. */
    List<FileChange> write(int pages, PageContent content) {
        List<FileChange> changes = new ArrayList<>();
        for (int page = 1; page <= pages; page++) {
            writer.claim(fileOf(page), this, Origin.NOWHERE);
            changes.add(writer.prepare(fileOf(page), content.of(new Paging(indexName(), page, pages))));
        }
        // The index comes last, so that it never links to a page that is not there yet.
        Collections.reverse(changes);
        for (int page = pages + 1; isOurs(fileOf(page)); page++) {
            changes.add(new FileChange.Remove(fileOf(page)));
        }
        return changes;
    }

    private String indexName() {
        return index.getFileName().toString();
    }

    private Path fileOf(int page) {
        return index.resolveSibling(Paging.fileName(indexName(), page));
    }

    private static boolean isOurs(Path page) {
        if (!Files.isRegularFile(page)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(page)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).contains(HtmlTemplates.SIGNATURE);
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "read", page, e);
        }
    }
}
