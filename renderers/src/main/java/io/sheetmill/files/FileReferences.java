package io.sheetmill.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;

/** Makes paths of the file references that people and programs write, such as Windows paths and file URLs. */
public final class FileReferences {
    private FileReferences() {}

    public static boolean hasScheme(String reference, String scheme) {
        return reference.regionMatches(true, 0, scheme, 0, scheme.length());
    }

    /** Tells whether following {@code reference} would contact another machine, as a URL or a shared folder does. */
    static boolean isRemote(String reference) {
        String path = pathOf(reference);
        int colon = path.indexOf("://");
        boolean isUrl = colon > 1 && path.indexOf('/') == colon + 1; // a single letter is a drive
        return isUrl || unescaped(path).startsWith("//");
    }

    /** Returns the paths that {@code reference} may mean: as it stands, then with its percent-escapes undone. */
    static List<Path> readings(String reference) {
        String path = pathOf(reference);
        List<Path> paths = new ArrayList<>(2);
        for (String reading : new LinkedHashSet<>(List.of(path, unescaped(path)))) {
            try {
                paths.add(Path.of(reading));
            } catch (InvalidPathException invalid) {
                // No file has such a name, which is what the finder goes on to say.
            }
        }
        return paths;
    }

    /** Returns the ends of a path that starts outside any project, the longest first; none for another path, or for a URL. */
    static List<Path> endingsOf(String reference) {
        List<Path> endings = new ArrayList<>();
        String path = pathOf(reference);
        if (path.matches("(?s)(/|\\.\\./|[A-Za-z]:/).*")) {
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                readings(path.substring(slash + 1)).stream()
                        .filter(ending ->
                                !ending.isAbsolute() && !ending.normalize().startsWith(".."))
                        .forEach(endings::add);
            }
        }
        return endings;
    }

    /** Returns the UTF-8 of {@code text} with its percent-escapes undone. A stray percent sign stays. */
    public static byte[] percentDecoded(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int length = 0;
        int at = 0;
        while (at < bytes.length) {
            if (bytes[at] == '%'
                    && at + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[at + 1])
                    && HexFormat.isHexDigit(bytes[at + 2])) {
                bytes[length++] =
                        (byte) (HexFormat.fromHexDigit(bytes[at + 1]) << 4 | HexFormat.fromHexDigit(bytes[at + 2]));
                at += 3;
            } else {
                bytes[length++] = bytes[at++];
            }
        }
        return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    }

    private static String unescaped(String path) {
        return new String(percentDecoded(path), StandardCharsets.UTF_8).replace('\\', '/');
    }

    private static String pathOf(String reference) {
        String path = reference.replace('\\', '/');
        for (String prefix : List.of("file://localhost/", "file:///")) {
            if (hasScheme(path, prefix)) {
                String rest = path.substring(prefix.length());
                return rest.startsWith(":", 1) ? rest : "/" + rest;
            }
        }
        return hasScheme(path, "file:") ? path.substring("file:".length()) : path;
    }
}
