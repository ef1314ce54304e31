package io.sheetmill.preview;

import static java.util.Objects.requireNonNull;

import io.sheetmill.render.html.HtmlTemplates;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;

/** Serves the HTML, CSS and JavaScript of the preview's page from the jar, by a fixed list of names. */
final class PreviewPageFiles {
    private static final Set<String> FROM_THE_GALLERY = Set.of("frame.css", "gallery.css");
    private static final Set<String> OWN = Set.of(
            "index.html",
            "preview.css",
            "main.js",
            "server.js",
            "grid.js",
            "tile.js",
            "viewer.js",
            "problems.js",
            "words.js");

    private PreviewPageFiles() {}

    static Optional<HttpReply> find(String path) {
        String name = path.equals("/") ? "index.html" : path.substring(1);
        if (!OWN.contains(name) && !FROM_THE_GALLERY.contains(name)) {
            return Optional.empty();
        }
        byte[] content =
                OWN.contains(name) ? read(name) : HtmlTemplates.styleSheet(name).getBytes(StandardCharsets.UTF_8);
        String type = name.endsWith(".js") ? "javascript" : name.substring(name.indexOf('.') + 1);
        return Optional.of(HttpReply.of(200, "text/" + type + "; charset=utf-8", false, content));
    }

    private static byte[] read(String name) {
        try (InputStream in = requireNonNull(PreviewPageFiles.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
