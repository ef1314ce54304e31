package io.sheetmill.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the files that come with sheetmill on its class path. */
public final class BundledFiles {
    private BundledFiles() {}

    /** Reads the file {@code name}, which lies in the package of {@code owner} unless it starts with a slash. */
    public static byte[] read(Class<?> owner, String name) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            return requireNonNull(in, "the build left out " + name).readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
