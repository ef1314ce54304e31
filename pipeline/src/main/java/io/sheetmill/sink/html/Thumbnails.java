package io.sheetmill.sink.html;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.render.html.GalleryItem;
import io.sheetmill.render.html.Paging;
import io.sheetmill.scene.Scene;
import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.Renderers;
import io.sheetmill.sink.ScreenImage;
import io.sheetmill.sink.Shard;
import io.sheetmill.sink.staging.AtomicFile;
import io.sheetmill.sink.staging.NameSet;
import io.sheetmill.sink.staging.OutputWriter;
import io.sheetmill.sink.staging.TemporaryFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A gallery's pictures, in a folder beside its index. Each is named after its content: so a back that all cards share is
 * drawn and fetched once, and a new gallery never changes a picture that an earlier one, or a browser's cache, shows.
 */
final class Thumbnails {
    private static final int LONG_SIDE = 700;
    private static final Pattern OUR_NAMES = Pattern.compile("[0-9a-f]{16}\\.png");

    private final Path folder;
    private final String folderUrl;
    private final TemporaryFiles staging;
    private final OutputWriter shelf;
    private final Shard shard;
    private final Renderers backends;
    private final NameSet shown = new NameSet();
    private @Nullable Path waitingRoom;

    /** A picture as a page refers to it, and what is left to do about it in job order. */
    record Prepared(GalleryItem.Thumbnail thumbnail, Delivery delivery) {}

    Thumbnails(Path index, TemporaryFiles staging, OutputWriter shelf, Shard shard, Renderers backends) {
        String indexName = index.getFileName().toString();
        String folderName = indexName.substring(0, indexName.lastIndexOf('.')) + "-thumbnails";
        this.folder = index.resolveSibling(folderName);
        this.folderUrl = Paging.urlOf(folderName) + "/";
        this.staging = staging;
        this.shelf = shelf;
        this.shard = shard;
        this.backends = backends;
    }

    /** Draws a face as it looks when cut, unless the same has been drawn. Safe for many threads. */
    Prepared of(Scene face) {
        ScreenImage picture = new ScreenImage(face, face.trim(), LONG_SIDE);
        long key = face.fingerprint();
        String name = HexFormat.of().toHexDigits(key) + ".png";
        Path file = folder.resolve(name);
        boolean ours = shard.draws(key);
        boolean upToDate = ours && shelf.holds(file, key);
        if (ours && !upToDate && !Files.exists(waitingRoom().resolve(name))) {
            Path waiting = waitingRoom().resolve(name);
            staging.move(staging.write(file, waiting, out -> picture.write(backends, out)), waiting);
        }
        return new Prepared(new GalleryItem.Thumbnail(folderUrl + name, picture.width(), picture.height()), () -> {
            // An incremental run does not wait for the end, so that it can be resumed.
            if (shown.claim(name, 0).isEmpty() && ours && shelf.remembers()) {
                shelf.put(new OutputWriter.Ready(file, key, upToDate ? null : draftOf(name)));
            }
        });
    }

    /** Moves the pictures that still wait into their folder, beside those of an earlier gallery. */
    void publish() {
        if (shelf.remembers()) {
            return;
        }
        try (DirectoryStream<Path> pictures = Files.newDirectoryStream(waitingRoom())) {
            for (Path picture : pictures) {
                shelf.put(draftOf(picture.getFileName().toString()));
            }
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", folder, e);
        }
    }

    /** Removes the pictures that only an earlier gallery showed, and nothing of the user's. */
    void removeStale() {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                if (!shown.contains(name) && OUR_NAMES.matcher(name).matches()) {
                    shelf.remove(file);
                }
            }
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "clear out", folder, e);
        }
    }

    /** Returns the draft of a picture that waits, once its folder is there. */
    private TemporaryFiles.Draft draftOf(String name) {
        TemporaryFiles.Draft draft = new TemporaryFiles.Draft(waitingRoom().resolve(name), folder.resolve(name));
        try {
            AtomicFile.createFolderOf(draft.target());
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", folder, e);
        }
        return draft;
    }

    private synchronized Path waitingRoom() {
        if (waitingRoom == null) {
            waitingRoom = staging.folder(folder);
        }
        return waitingRoom;
    }
}
