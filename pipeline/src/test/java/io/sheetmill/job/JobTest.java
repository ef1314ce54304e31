package io.sheetmill.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.sheetmill.Diagnostic;
import io.sheetmill.Job;
import io.sheetmill.JobFailedException;
import io.sheetmill.Result;
import io.sheetmill.item.SampleDeck;
import io.sheetmill.item.SampleItem;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.sink.Renderers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
    @TempDir
    Path folder;

    private Job job(SampleDeck deck, String epoch) throws IOException {
        Path table = Files.writeString(folder.resolve("cards.csv"), "name\na\n");
        Settings settings = Settings.DEFAULTS
                .with(Options.DATA, table.toString())
                .plus(Options.OUTPUTS, folder + "/deck.pdf")
                .plus(Options.OUTPUTS, folder + "/{n}.svg");
        Map<String, String> variables = Map.of("SOURCE_DATE_EPOCH", epoch);
        return new DefaultJob(settings, new Environment(variables::get, new Renderers()), deck.asMode());
    }

    private static JobFailedException failureOf(Job job) {
        return catchThrowableOfType(JobFailedException.class, job::run);
    }

    /** Returns forty cards, of which the last but ten has a warning. */
    private static SampleDeck warningLate() {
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
}
