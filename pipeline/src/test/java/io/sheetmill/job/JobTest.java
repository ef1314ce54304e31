package io.sheetmill.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.Job;
import io.sheetmill.JobFailedException;
import io.sheetmill.Progress;
import io.sheetmill.Result;
import io.sheetmill.flow.ProgressMeter;
import io.sheetmill.flow.RunCounts;
import io.sheetmill.item.Deck;
import io.sheetmill.item.SampleDeck;
import io.sheetmill.item.SampleItem;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.sink.Renderers;
import io.sheetmill.sink.Shard;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.detect.Tables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
    @TempDir
    Path folder;

    private Job job(Deck deck, String epoch) throws IOException {
        Path table = Files.writeString(folder.resolve("cards.csv"), "name\na\n");
        Settings settings = Settings.DEFAULTS
                .with(Options.DATA, table.toString())
                .with(Options.OUTPUTS, List.of(folder + "/deck.pdf", folder + "/{n}.svg"));
        Map<String, String> variables = Map.of("SOURCE_DATE_EPOCH", epoch);
        return new DefaultJob(
                settings,
                new Environment(variables::get, (rows, options, problems) -> deck, new Renderers()),
                JobMode.STANDARD);
    }

    private static JobFailedException failureOf(Job job) {
        return catchThrowableOfType(JobFailedException.class, job::run);
    }

    /** Returns forty cards, of which the last but ten has a warning. */
    private static Deck warningLate() {
        return new SampleDeck(
                40, (index, problems) -> index == 30 ? SampleItem.at(32).warning("late") : SampleItem.at(index + 2));
    }

    @Test
    void sourceDateEpochSetsTheDate() throws IOException {
        Result result = job(SampleDeck.of(SampleItem.at(2)), "86400").run(event -> {});
        assertThat(result.status()).isEqualTo(Result.Status.DONE);
        assertThat(folder.resolve("deck.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("D:19700102");
    }

    @Test
    void withoutItAPlainPdfHasNoDate() throws IOException {
        job(SampleDeck.of(SampleItem.at(2)), "").run();

        assertThat(folder.resolve("deck.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .doesNotContain("Date");
    }

    @Test
    void refusesADateThatIsNone() throws IOException {
        JobFailedException failure = failureOf(job(SampleDeck.of(SampleItem.at(2)), "today"));
        assertThat(failure.result().status()).isEqualTo(Result.Status.MISCONFIGURED);
        assertThat(failure.diagnostic()).hasToString("""
                error: SOURCE_DATE_EPOCH cannot be "today"
                  hint: set it to a number of seconds since 1970, or unset it""");
    }

    @Test
    void cancellingLeavesOnlyWholeFiles() throws IOException {
        Job job = job(warningLate(), "");
        Result result = job.run(event -> {
            if (event instanceof Diagnostic) {
                job.cancel();
            }
        });
        assertThat(result.status()).isEqualTo(Result.Status.CANCELLED);
        assertThat(Thread.interrupted()).isFalse();
        assertThat(result.writtenFiles()).isEqualTo(30);
        assertThat(folder.toFile().list()).hasSize(31).allMatch(name -> name.matches("\\d+\\.svg|cards\\.csv"));
    }

    @Test
    void aFailureLeavesOnlyWholeFiles() throws IOException {
        Result result = failureOf(job(
                        SampleDeck.of(
                                SampleItem.at(2).times(20), SampleItem.at(3).failing("bad"), SampleItem.at(4)),
                        ""))
                .result();
        assertThat(result.status()).isEqualTo(Result.Status.FAILED);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("cards.csv", "1.svg");
    }

    @Test
    void progressIsMeasuredAgainstTheTableOnceAJobIsLong() throws IOException {
        Path file = Files.writeString(folder.resolve("long.csv"), "name\na\nb\nc\n");
        List<Event> events = new ArrayList<>();
        AtomicLong now = new AtomicLong();
        ProgressMeter meter = new ProgressMeter(
                Tables.open(file.toString(), TableOptions.DETECT, problem -> {}), Shard.WHOLE, events::add, now::get);
        RunCounts tally = new RunCounts(2, 0, 0, 3);
        meter.accept(tally);
        now.set(Duration.ofSeconds(2).toNanos());
        meter.accept(tally);
        meter.accept(tally);
        assertThat(events).map(event -> ((Progress) event).percent()).containsExactly(75);
    }
}
