package io.sheetmill.sink.staging;

import io.sheetmill.scene.Fingerprint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The files that a run has read, which it must neither replace nor remove. Safe for many threads. */
public final class InputFiles implements Consumer<Path> {
    private final Set<Long> places = ConcurrentHashMap.newKeySet();

    /** Notes a path that is about to be read. */
    @Override
    public void accept(Path path) {
        placeOf(path).ifPresent(places::add);
    }

    /** Tells whether {@code file} is one of them, by whatever path it was reached. */
    public boolean contains(Path file) {
        return placeOf(file).filter(places::contains).isPresent();
    }

    private static Optional<Long> placeOf(Path path) {
        try {
            return path.toFile().isFile()
                    ? Optional.of(new Fingerprint("place")
                            .add(path.toRealPath().toString())
                            .value())
                    : Optional.empty();
        } catch (IOException goneMeanwhile) {
            return Optional.empty();
        }
    }
}
