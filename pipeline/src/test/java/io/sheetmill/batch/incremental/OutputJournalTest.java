package io.sheetmill.batch.incremental;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.Event;
import io.sheetmill.event.RemovedFile;
import io.sheetmill.sink.Shard;
import io.sheetmill.sink.staging.InputFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputJournalTest {
    private final List<Event> events = new ArrayList<>();

    @TempDir
    Path home;

    private StateFolder folder() throws IOException {
        StateFolder folder = StateFolder.of(home.resolve("sheetmill.toml"), "cards", Shard.WHOLE);
        folder.create();
        return folder;
    }

    private OutputJournal open(long build) throws IOException {
        return new OutputJournal(new OutputJournal.Config(folder(), build, false, true, List.of()), events::add);
    }

    private Path write(OutputJournal journal, String name, long key) throws IOException {
        Path draft = Files.writeString(home.resolve("draft"), name);
        journal.write(home.resolve(name), key, draft);
        return Files.move(draft, home.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }

    /** Users have this on their disks: it has to be read for ever, from this very place. */
    @Test
    void readsVersionOne() throws IOException {
        Path card = Files.writeString(home.resolve("a b%.png"), "card");
        Path stale = Files.writeString(home.resolve("old.png"), "card");
        Files.createDirectories(home.resolve(".sheetmill/cards-d985afec"));
        Files.writeString(home.resolve(".sheetmill/cards-d985afec/state"), """
                sheetmill state 1
                55de6a9d made 4b8156a317299338 4 1700000000000000 ebe68035 a b%25.png
                a1ba2aa6 stale 237a39169cb4dd9e 4 1700000000000000 ebe68035 old.png
                00fc33b1 end
                """);

        try (OutputJournal journal = open(1)) {
            assertThat(journal.isUpToDate(card, 2)).isTrue();
            journal.keep(card);
            journal.conclude(new InputFiles());
        }

        assertThat(events).containsExactly(new RemovedFile(stale, true));
    }

    @Test
    void anotherBuildHoldsNothingButStillPrunes() throws IOException {
        Path card;
        try (OutputJournal journal = open(1)) {
            card = write(journal, "a.png", 7);
        }

        try (OutputJournal journal = open(2)) {
            assertThat(journal.isUpToDate(card, 7)).isFalse();
            journal.conclude(new InputFiles());
        }

        assertThat(card).doesNotExist();
    }

    @Test
    void aJournalThatIsCutAnywhereClaimsNothingFalse() throws IOException {
        Path file = folder().journal().path();
        Path card;
        byte[] lines;
        try (OutputJournal journal = open(1)) {
            card = write(journal, "line\nbreak.png", 7);
            // The process dies before this draft is renamed.
            journal.write(home.resolve("b.png"), 8, Files.writeString(home.resolve("draft"), "new"));
            lines = Files.readAllBytes(file);
        }
        Files.writeString(home.resolve("b.png"), "older");
        int endOfFirst = new String(lines, StandardCharsets.UTF_8).indexOf(".png") + 4;

        for (int length = 0; length <= lines.length; length++) {
            folder().state().delete();
            Files.write(file, Arrays.copyOf(lines, length));
            try (OutputJournal journal = open(1)) {
                assertThat(journal.isUpToDate(card, 7)).isEqualTo(length >= endOfFirst);
                assertThat(journal.isUpToDate(home.resolve("b.png"), 8)).isFalse();
            }
        }
        assertThat(events).isEmpty();
    }

    @Test
    void sparesAFileThatIsWantedInAnotherLetterCase() throws IOException {
        Path old;
        try (OutputJournal journal = open(1)) {
            old = write(journal, "Dragon.png", 7);
        }

        try (OutputJournal journal = open(1)) {
            Path renamed = write(journal, "dragon.png", 7);
            if (!Files.isSameFile(old, renamed)) {
                // Two names of one file, as a disk that ignores letter case would show them.
                Files.delete(renamed);
                Files.createLink(renamed, old);
            }
            journal.conclude(new InputFiles());
        }

        assertThat(old).exists();
        assertThat(events).isEmpty();
    }
}
