package io.sheetmill.batch.incremental;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The paths that a job has looked at, each with a {@link PathVersion} from just before. Those that were missing count too,
 * since a new file may hide one that was found later. Safe for many threads.
 */
public final class InputVersions implements Consumer<Path> {
    private final Map<Path, Long> versions = new ConcurrentHashMap<>();

    /** Notes a path that is about to be read, unless it has been noted before. */
    @Override
    public void accept(Path path) {
        versions.computeIfAbsent(path, PathVersion::of);
    }

    Set<Path> paths() {
        return versions.keySet();
    }

    /** Tells whether the job is certain to find everything as it did. */
    public boolean isCurrent() {
        return versions.entrySet().stream()
                .allMatch(noted ->
                        noted.getValue() != PathVersion.UNSURE && noted.getValue() == PathVersion.of(noted.getKey()));
    }

    /** Writes the paths and their versions, to which nothing may be added meanwhile. */
    void writeTo(DataOutput out) throws IOException {
        out.writeInt(versions.size());
        for (Map.Entry<Path, Long> noted : versions.entrySet()) {
            out.writeUTF(noted.getKey().toString());
            out.writeLong(noted.getValue());
        }
    }

    static InputVersions readFrom(DataInput in) throws IOException {
        InputVersions inputs = new InputVersions();
        for (int left = in.readInt(); left > 0; left--) {
            inputs.versions.put(Path.of(in.readUTF()), in.readLong());
        }
        return inputs;
    }
}
