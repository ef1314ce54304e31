package io.sheetmill.sink.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.catalogue.CatalogueEntry;
import io.sheetmill.sink.staging.RunHistory;
import io.sheetmill.sink.staging.TemporaryFiles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntrySorterTest {
    private static final int ENTRIES = 200;

    @TempDir
    Path folder;

    /** The sizes make a file of every entry, which takes several merges; a few files; and none. */
    @ParameterizedTest
    @ValueSource(longs = {0, 2000, Long.MAX_VALUE})
    void sortsAlikeInAnyRoom(long room) {
        try (TemporaryFiles staging = new TemporaryFiles(RunHistory.NONE);
                EntrySorter sorter = new EntrySorter(
                        Comparator.comparingInt(CatalogueEntry::row), room, folder.resolve("a.html"), staging)) {
            for (int i = 0; i < ENTRIES; i++) {
                int row = i * 37 % ENTRIES;
                sorter.add(CatalogueEntry.of(row, List.of("", "é" + row)));
            }
            Supplier<CatalogueEntry> loop = sorter.loop();
            for (int i = 0; i < 2 * ENTRIES; i++) {
                assertThat(loop.get().value(1)).isEqualTo("é" + i % ENTRIES);
            }
        }
        assertThat(folder).isEmptyDirectory();
    }
}
