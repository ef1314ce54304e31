package io.sheetmill.sink;

import io.sheetmill.html.GalleryItem;
import io.sheetmill.html.Paging;
import io.sheetmill.png.PngEffort;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.raster.Scanlines;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Transform;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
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
    private final Staging staging;
    private final Backends backends;
    private final NameLedger published = new NameLedger();
    private @Nullable Path waitingRoom;

    Thumbnails(Path index, Staging staging, Backends backends) {
        String indexName = index.getFileName().toString();
        String folderName = indexName.substring(0, indexName.lastIndexOf('.')) + "-thumbnails";
        this.folder = index.resolveSibling(folderName);
        this.folderUrl = Paging.urlOf(folderName) + "/";
        this.staging = staging;
        this.backends = backends;
    }

    /** Draws a face as it looks when cut, unless the same has been drawn. Safe for many threads. */
    GalleryItem.Thumbnail of(Scene face) {
        Box trim = face.trim();
        double scale = LONG_SIDE / Math.max(trim.width(), trim.height());
        int width = (int) Math.max(1, Math.round(trim.width() * scale));
        int height = (int) Math.max(1, Math.round(trim.height() * scale));
        String name = HexFormat.of().toHexDigits(face.fingerprint()) + ".png";
        Path waiting = waitingRoom().resolve(name);
        if (!Files.exists(waiting)) {
            Scanlines picture = draw(face, width, height);
            Staging.Content png = out -> backends.png(PngEffort.FAST).write(picture, 72 * scale, out);
            staging.move(staging.write(folder.resolve(name), waiting, png), waiting);
        }
        return new GalleryItem.Thumbnail(folderUrl + name, width, height);
    }

    /** Moves the pictures into their folder, beside those of an earlier gallery. */
    void publish() {
        try (DirectoryStream<Path> pictures = Files.newDirectoryStream(waitingRoom())) {
            for (Path picture : pictures) {
                String name = picture.getFileName().toString();
                Staging.createFolderOf(folder.resolve(name));
                staging.publish(new Staging.Draft(picture, folder.resolve(name)));
                published.claim(name, 0);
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
                if (!published.contains(name) && OUR_NAMES.matcher(name).matches()) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "clear out", folder, e);
        }
    }

    private synchronized Path waitingRoom() {
        if (waitingRoom == null) {
            waitingRoom = staging.folder(folder);
        }
        return waitingRoom;
    }

    /** A face with a ground of its own keeps its shape. One without gets the paper's, or a dark page would hide it. */
    private Scanlines draw(Scene face, int width, int height) {
        Box trim = face.trim();
        Transform toPixels = Transform.translation(-trim.x(), -trim.y())
                .then(Transform.scaling(width / trim.width(), height / trim.height()));
        Scanlines bare = backends.rasterizer().draw(face.content(), toPixels, width, height);
        if (hasGround(bare)) {
            return bare;
        }
        Node paper = new Figure(Outline.of(trim), Colour.WHITE, null);
        return backends.rasterizer().draw(Group.of(List.of(paper, face.content())), toPixels, width, height);
    }

    /** Judges by the row across the middle, which a round token fills as well as a card does. */
    private static boolean hasGround(Scanlines picture) {
        int[] row = new int[picture.width()];
        picture.draw(picture.height() / 2, picture.height() / 2 + 1, row);
        int opaque = 0;
        for (int pixel : row) {
            opaque += pixel >>> 24 == 0xff ? 1 : 0;
        }
        return opaque >= 0.85 * row.length;
    }
}
