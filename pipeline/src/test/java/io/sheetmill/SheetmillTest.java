package io.sheetmill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import reactor.core.publisher.Flux;
import reactor.test.StepVerifier;

/** Uses the library as a program would: through this package alone. */
@Timeout(120)
class SheetmillTest {
    private static final List<String> HEADER = List.of("ID", "name", "art");

    private final Sheetmill mill = Sheetmill.create();

    @TempDir
    Path folder;

    @BeforeEach
    void writeTemplate() throws IOException {
        Files.writeString(folder.resolve("t.svg"), """
                <svg xmlns='http://www.w3.org/2000/svg' width='96' height='48'>
                  <text id='name' x='5' y='20' font-size='10'>Name</text>
                  <image id='art' y='24' width='20' height='20'/>
                </svg>""");
    }

    @AfterEach
    void close() {
        mill.close();
    }

    private Job.Builder job() {
        return mill.job().directory(folder).template(Path.of("t.svg")).option("no-system-fonts", "true");
    }

    private static Flux<List<String>> people(int count) {
        return Flux.range(1, count).map(n -> List.of("p" + n, "Person " + n)).startWith(List.of(HEADER));
    }

    private List<String> filesIn(String name) {
        String[] names = folder.resolve(name).toFile().list();
        return names == null ? List.of() : List.of(names);
    }

    @Test
    void runsFilesAndReadsThemAfreshEachTime() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "ID,name\na,Ada\n");
        Job job = job().data(Path.of("t.csv")).output("out/").output("deck.pdf").build();
        List<Event> events = new ArrayList<>();

        Result first = job.run(events::add);
        Files.writeString(folder.resolve("t.csv"), "ID,name\na,Ada\nb,Bo\n");

        assertThat(first)
                .extracting(Result::status, Result::format, Result::items, Result::sheets, Result::writtenFiles)
                .containsExactly(Result.Status.DONE, Optional.of("merge"), 1L, 1L, 2L);
        assertThat(events)
                .filteredOn(WrittenFile.class::isInstance)
                .map(event -> ((WrittenFile) event).path())
                .containsExactly(folder.resolve("out/a.png"), folder.resolve("deck.pdf"));
        assertThat(job.run().items()).isEqualTo(2);
    }

    @Test
    void givesAnItemsBytesAsItsFileWouldHoldThem() throws IOException {
        Job.Builder job = job().rows(List.of(HEADER, List.of("a", "Ada")));
        Stream.of(ItemBytes.Type.values()).forEach(job::outputBytes);

        List<ItemBytes> items =
                job.build().events().ofType(ItemBytes.class).collectList().block();
        assertThat(filesIn("")).containsExactly("t.svg");
        Stream.of("png", "jpeg", "svg", "pdf").forEach(type -> job.output("{id}." + type));
        job.build().run();

        assertThat(items).map(ItemBytes::type).containsExactly(ItemBytes.Type.values());
        for (ItemBytes item : items) {
            assertThat(folder.resolve(item.id() + "." + item.type().name().toLowerCase(Locale.ROOT)))
                    .hasBinaryContent(item.front());
            assertThat(item.back()).isEmpty();
        }
    }

    @Test
    void subscribesToItsRowsOnceThoughAShardReadsThemTwice() {
        AtomicInteger subscriptions = new AtomicInteger();

        Result result = job().rows(people(10).doOnSubscribe(each -> subscriptions.incrementAndGet()))
                .output("out/{n}.svg")
                .option("shard", "2/2")
                .build()
                .run();

        assertThat(result.items()).isEqualTo(5);
        assertThat(subscriptions).hasValue(1);
    }

    @Test
    void aSourceMayFillOneListAgainAndAgain() {
        List<String> cells = new ArrayList<>();
        Flux<List<String>> rows = people(3).map(row -> {
            cells.clear();
            cells.addAll(row);
            return cells;
        });

        job().rows(rows).output("out/").build().run();

        assertThat(filesIn("out")).containsExactlyInAnyOrder("p1.png", "p2.png", "p3.png");
    }

    @Test
    void aFailureIsThrownWithItsPlaceAndWhatWasDone() {
        Job job = job().rows(List.of(HEADER, List.of("a", "Ada"), List.of("b", "Bo", "none.png")))
                .output("out/")
                .build();

        JobFailedException failure = catchThrowableOfType(JobFailedException.class, job::run);

        assertThat(failure).hasMessageStartingWith("rows:3:3: error: picture \"none.png\" not found");
        assertThat(failure.diagnostic())
                .extracting(Diagnostic::severity, Diagnostic::file, Diagnostic::line, Diagnostic::column)
                .containsExactly(Diagnostic.Severity.ERROR, Optional.of("rows"), OptionalInt.of(3), OptionalInt.of(3));
        assertThat(failure.result().status()).isEqualTo(Result.Status.FAILED);
        assertThat(failure.result().diagnostics()).endsWith(failure.diagnostic());
        assertThat(filesIn("out")).containsExactly("a.png");
        StepVerifier.create(job.events().ofType(Result.class)).verifyError(JobFailedException.class);
    }

    @Test
    void skippedItemsAreData() {
        Result result = job().rows(List.of(HEADER, List.of("b", "Bo", "none.png"), List.of("a", "Ada")))
                .output("out/")
                .option("on-error", "skip")
                .build()
                .run();

        assertThat(result.status()).isEqualTo(Result.Status.INCOMPLETE);
        assertThat(result.skippedItems()).isOne();
        assertThat(result.diagnostics())
                .map(each -> each.location().orElseThrow())
                .containsExactly("rows:2:3");
    }

    @Test
    void anErrorOfThePublisherFailsTheJob() {
        IOException cause = new IOException("connection lost");
        Job job = job().rows(people(2).concatWith(Flux.error(cause)))
                .output("deck.pdf")
                .build();

        assertThatThrownBy(job::run)
                .isInstanceOf(JobFailedException.class)
                .hasMessage("rows: error: the source of the rows failed: java.io.IOException: connection lost")
                .hasRootCause(cause);
    }

    @Test
    void aListenersExceptionReachesTheCallerAsItIs() {
        RuntimeException fault = new ArithmeticException();
        Job job = job().rows(people(50)).output("out/{n}.svg").build();

        assertThatThrownBy(() -> job.run(event -> {
                    throw fault;
                }))
                .isSameAs(fault);
        assertThat(filesIn("out")).containsExactly("1.svg");
    }

    @Test
    void aStreamRunsNoFasterThanItIsReadAndStopsWhenCancelled() throws InterruptedException {
        Job job = job().rows(people(500)).output("out/{n}.svg").build();
        AtomicReference<Thread> runner = new AtomicReference<>();

        StepVerifier.create(
                        job.events().ofType(WrittenFile.class).doOnNext(file -> runner.set(Thread.currentThread())), 2)
                .expectNextCount(2)
                .expectNoEvent(Duration.ofMillis(200))
                .thenCancel()
                .verify();
        runner.get().join();

        assertThat(filesIn("out")).contains("1.svg", "2.svg").isSubsetOf("1.svg", "2.svg", "3.svg");
    }

    @Test
    void aStreamEndsInTheResult() {
        Event last = job().rows(people(3)).output("deck.pdf").build().events().blockLast();

        assertThat(last)
                .isInstanceOfSatisfying(
                        Result.class, result -> assertThat(result.items()).isEqualTo(3));
    }

    @Test
    void cancellingEndsARunThatWaitsForRowsAndEveryLaterOne() throws Exception {
        CountDownLatch waiting = new CountDownLatch(1);
        Job job = job().rows(people(1).doOnComplete(waiting::countDown).concatWith(Flux.never()))
                .output("deck.pdf")
                .build();
        CompletableFuture<Result> run = CompletableFuture.supplyAsync(job::run, task -> new Thread(task).start());

        waiting.await();
        job.cancel();

        assertThat(run.get().status()).isEqualTo(Result.Status.CANCELLED);
        assertThat(job.run().status()).isEqualTo(Result.Status.CANCELLED);
        assertThat(filesIn("")).containsExactly("t.svg");
    }

    @Test
    void anInterruptCancelsOneRunAndStaysWithItsThread() {
        Job job = job().rows(people(50)).output("out/{n}.svg").build();

        Result result = job.run(event -> Thread.currentThread().interrupt());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Result.Status.CANCELLED);
        assertThat(job.run().status()).isEqualTo(Result.Status.DONE);
    }

    @Test
    void manyThreadsGetWhatOneGets() throws Exception {
        List<Callable<List<String>>> tasks = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            Job job = job().rows(people(4))
                    .option("dpi", Integer.toString(100 + i % 5))
                    .outputBytes(ItemBytes.Type.PNG)
                    .outputBytes(ItemBytes.Type.PDF)
                    .build();
            tasks.add(() -> job.events()
                    .ofType(ItemBytes.class)
                    .map(item -> HexFormat.of().formatHex(item.front()))
                    .collectList()
                    .block());
        }
        ExecutorService threads = Executors.newFixedThreadPool(8);

        List<Future<List<String>>> together = threads.invokeAll(tasks);
        threads.shutdown();

        for (int i = 0; i < tasks.size(); i++) {
            assertThat(together.get(i).get()).hasSize(8).isEqualTo(tasks.get(i).call());
        }
    }

    @Test
    void closingLetsARunEndButNoneBegin() {
        Job job = job().rows(people(20)).output("out/{n}.pdf").build();

        assertThat(job.run(event -> mill.close()).writtenFiles()).isEqualTo(20);
        assertThatIllegalStateException().isThrownBy(job::run).withMessage("this Sheetmill is closed");
    }

    @Test
    void aBuilderFailsAtTheFaultyCall() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> job().option("blead", "3mm"))
                .withMessage("unknown option \"blead\": did you mean \"bleed\"?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> job().option("dpi", "0"))
                .withMessage("--dpi cannot be \"0\": give a number from 1 to 9600");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> job().option("report", "r.json"))
                .withMessageStartingWith("--report belongs to the command line");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> job().output("deck.doc"))
                .withMessageContaining("is of a kind that cannot be written");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> job().output(""))
                .withMessageStartingWith("output \"\" is empty");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> job().output("deck.pdf").build())
                .withMessageStartingWith("no table is given");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> job().rows(people(1)).build())
                .withMessageStartingWith("no output is given");
    }
}
