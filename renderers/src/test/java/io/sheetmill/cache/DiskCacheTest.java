package io.sheetmill.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.problem.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskCacheTest {
    private static final int ROOM = 10_000;
    private static final byte[] CONTENT = "pixels".repeat(33).getBytes(StandardCharsets.US_ASCII);

    @TempDir
    Path folder;

    private final List<Problem> problems = new ArrayList<>();

    @Test
    void anotherRunOfTheSameVersionFindsAnEntryUnlessItIsDamaged() throws IOException {
        cache(1).write(5, CONTENT);

        assertThat(cache(1).read(5)).contains(ByteBuffer.wrap(CONTENT));
        assertThat(cache(1).read(6)).isEmpty();
        assertThat(cache(2).read(5)).isEmpty();
        Files.write(files().get(0).toPath(), new byte[1], StandardOpenOption.APPEND);
        assertThat(cache(1).read(5)).isEmpty();
    }

    @Test
    void keepsWithinItsRoomWhatWasUsedLastAndRemovesNoStrangersFile() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "");
        DiskCache cache = cache(1);
        for (int key = 0; key < 200; key++) {
            cache.write(key, CONTENT);
            files().forEach(file -> file.setLastModified(file.lastModified() - 10_000));
            assertThat(cache.read(0)).isPresent();
        }

        assertThat(files().stream().mapToLong(File::length).sum()).isBetween(ROOM / 2L, (long) ROOM);
        assertThat(cache.read(199)).isPresent();
        assertThat(cache.read(1)).isEmpty();
        assertThat(notes).exists();
    }

    @Test
    void aFolderThatCannotBeWrittenIsOneNote() throws IOException {
        DiskCache cache =
                new DiskCache(Files.createFile(folder.resolve("file")).resolve("pictures"), 1, ROOM, problems::add);

        cache.write(1, CONTENT);
        cache.write(2, CONTENT);

        assertThat(problems).singleElement().asString().startsWith("note: cannot keep prepared pictures in ");
        assertThat(cache.takes(1)).isFalse();
    }

    private DiskCache cache(long version) {
        return new DiskCache(folder, version, ROOM, problems::add);
    }

    private List<File> files() {
        return List.of(folder.toFile().listFiles());
    }
}
