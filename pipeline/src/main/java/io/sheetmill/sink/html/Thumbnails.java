package io.sheetmill.sink.html;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.render.html.GalleryItem;
import io.sheetmill.render.html.Paging;
import io.sheetmill.scene.Scene;
import io.sheetmill.sink.Renderers;
import io.sheetmill.sink.ScreenImage;
import io.sheetmill.sink.Shard;
import io.sheetmill.sink.staging.FileChange;
import io.sheetmill.sink.staging.NameSet;
import io.sheetmill.sink.staging.OutputWriter;
import io.sheetmill.sink.staging.TemporaryFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/**
 * A gallery's pictures, in a folder beside its index. Each is named after its content: so a back that all cards share is
 * drawn and fetched once, and a new gallery never changes a picture that an earlier one, or a browser's cache, shows.
 */
final class Thumbnails {
    private static final int LONG_SIDE = 700;
    private static final Pattern OUR_NAMES = Pattern.compile("[0-9a-f]{16}\\.png");

    private final Path folder;
    private final String folderUrl;
    private final OutputWriter writer;
    private final Shard shard;
    private final Renderers renderers;
    private final NameSet shown = new NameSet();
    private @Nullable Path drafts;

    /**
     * A picture as a page links to it.
     *
     * @param change null if another shard draws it
     */
    record Prepared(
            GalleryItem.Thumbnail link,
            String name,
            @Nullable FileChange change) {}

    Thumbnails(Path index, OutputWriter writer, Shard shard, Renderers renderers) {
        String indexName = index.getFileName().toString();
        String folderName = indexName.substring(0, indexName.lastIndexOf('.')) + "-thumbnails";
        this.folder = index.resolveSibling(folderName);
        this.folderUrl = Paging.urlOf(folderName) + "/";
        this.writer = writer;
        this.shard = shard;
        this.renderers = renderers;
    }

    /** Draws a face as it looks when cut, unless the same has been drawn. Safe for many threads. */
    Prepared prepare(Scene face) {
        ScreenImage picture = new ScreenImage(face, face.trim(), LONG_SIDE);
        long key = face.fingerprint();
        String name = HexFormat.of().toHexDigits(key) + ".png";
        GalleryItem.Thumbnail link = new GalleryItem.Thumbnail(folderUrl + name, picture.width(), picture.height());
        if (!shard.draws(key)) {
            return new Prepared(link, name, null);
        } else if (writer.history().isUpToDate(folder.resolve(name), key)) {
            return new Prepared(link, name, new FileChange.Keep(folder.resolve(name)));
        }
        TemporaryFiles.Draft draft = draftOf(name);
        if (!Files.exists(draft.temporary())) {
            TemporaryFiles temporaries = writer.temporaries();
            temporaries.move(
                    temporaries.write(draft.target(), draft.temporary(), out -> picture.write(renderers, out)),
                    draft.temporary());
        }
        return new Prepared(link, name, new FileChange.Write(draft, key));
    }

    void commit(Prepared picture) {
        FileChange change = picture.change();
        if (shown.add(picture.name(), 0).isEmpty() && change != null) {
            writer.claim(change.file(), this, Origin.NOWHERE);
            // An incremental run does not wait for the end, so that it can be resumed.
            if (writer.history().remembers()) {
                writer.apply(change);
            }
        }
    }

    /** Returns the changes that move the pictures which still wait into their folder. */
    Flux<FileChange> waiting() {
        return writer.history().remembers()
                ? Flux.empty()
                : namesIn(draftFolder()).map(name -> new FileChange.Write(draftOf(name), 0));
    }

    /** Returns the changes that remove the pictures which only an earlier gallery showed, and nothing of the user's. */
    Flux<FileChange> stale() {
        return namesIn(folder)
                .filter(name -> !shown.contains(name) && OUR_NAMES.matcher(name).matches())
                .map(name -> new FileChange.Remove(folder.resolve(name)));
    }

    @SuppressWarnings("StreamResourceLeak") // The flux closes the stream.
    private static Flux<String> namesIn(Path listed) {
        return Flux.fromStream(() -> {
                    try {
                        return Files.isDirectory(listed) ? Files.list(listed) : Stream.empty();
                    } catch (IOException e) {
                        throw ProblemException.ofFile(Origin.NOWHERE, "list", listed, e);
                    }
                })
                .map(file -> file.getFileName().toString());
    }

    private TemporaryFiles.Draft draftOf(String name) {
        return new TemporaryFiles.Draft(draftFolder().resolve(name), folder.resolve(name));
    }

    private synchronized Path draftFolder() {
        if (drafts == null) {
            drafts = writer.temporaries().folder(folder);
        }
        return drafts;
    }
}
