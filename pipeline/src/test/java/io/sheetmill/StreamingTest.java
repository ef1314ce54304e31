package io.sheetmill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.test.StepVerifier;

/** Rows that are still arriving, and the threads of those who wait for them. */
@Timeout(120)
class StreamingTest {
    private final Sheetmill mill = Sheetmill.create();

    @TempDir
    Path folder;

    @BeforeEach
    void writeTemplate() throws IOException {
        Files.writeString(folder.resolve("t.svg"), """
                <svg xmlns='http://www.w3.org/2000/svg' width='96' height='48'>
                  <g><rect id='card' width='96' height='48' fill='#fff'/><text id='name' y='20' font-size='9'>Name</text></g>
                </svg>""");
    }

    @AfterEach
    void close() {
        mill.close();
    }

    private Job.Builder job() {
        return mill.job()
                .directory(folder)
                .template(Path.of("t.svg"))
                .option("no-system-fonts", "true")
                .outputBytes(ItemBytes.Type.SVG);
    }

    /** Gives rows such as {@code a,1|b,2}. */
    private static Flux<List<String>> rows(String table) {
        return Flux.just(table.split("\\|", -1)).map(row -> List.of(row.split(",", -1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            name|Fox|Owl                        ; halt ; 2
            name,notes|Fox,sly|Owl,wise         ; halt ; 2
            card,name|1,Fox|ENDROW|1,Owl        ; halt ; 2
            name,Qty|Fox,x|Owl,1                ; skip ; 1
            name,Qty|Fox %autonumber%,300       ; halt ; 300
            """)
    void everyRowIsDrawnThoughNoMoreFollows(String table, String onError, int items) {

        Job job = job().rows(rows(table).concatWith(Flux.never()))
                .option("on-error", onError)
                .build();

        StepVerifier.create(job.events().ofType(ItemBytes.class))
                .expectNextCount(items)
                .thenCancel()
                .verify();
    }

    @Test
    void anIterableMayWaitForWhatItsLastRowBecomes() {
        Semaphore drawn = new Semaphore(2);
        Iterable<List<String>> rows = () -> Stream.of("name", "a", "b", "c")
                .peek(row -> drawn.acquireUninterruptibly())
                .map(List::of)
                .iterator();

        Result result = job().rows(rows).build().run(event -> drawn.release(event instanceof ItemBytes ? 1 : 0));

        assertThat(result.items()).isEqualTo(3);
    }

    @Test
    void anEndlessPublisherIsHeldBackAndThenCancelled() throws InterruptedException {
        AtomicInteger asked = new AtomicInteger();
        CountDownLatch cancelled = new CountDownLatch(1);
        Flux<List<String>> rows = Flux.<List<String>>generate(
                        next -> next.next(List.of("row " + asked.incrementAndGet())))
                .startWith(List.of(List.of("name")))
                .doOnCancel(cancelled::countDown);

        StepVerifier.create(
                        job().rows(rows).option("threads", "2").build().events().ofType(ItemBytes.class), 3)
                .expectNextCount(3)
                .expectNoEvent(Duration.ofMillis(200))
                .thenCancel()
                .verify();

        cancelled.await();
        assertThat(asked).hasValueLessThan(120);
    }

    @Test
    void aColumnThatOnlyALaterCellUsesIsNotCalledUnused() {
        Result result = job().rows(rows("name,kind,notes|Fox,a,b|The %kind%,owl,c"))
                .build()
                .run();

        assertThat(result.diagnostics())
                .singleElement()
                .asString()
                .startsWith("rows:1:3: warning:")
                .contains("\"notes\"");
    }

    @Test
    void aStrictJobFindsAnUnusedColumnBeforeItDraws() {
        List<Event> events = new ArrayList<>();
        Job job = job().rows(rows("name,notes|Fox,a|Owl,b"))
                .option("strict", "true")
                .build();

        assertThatThrownBy(() -> job.run(events::add)).hasMessageStartingWith("rows:1:2: error:");
        assertThat(events).noneMatch(ItemBytes.class::isInstance);
    }

    @Test
    void aSubscriberThatLeavesEarlyIsNotInterrupted() {
        Flux<Event> events = job().rows(rows("name|Fox|Owl")).build().events();

        assertThat(events.next()
                        .map(first -> Thread.currentThread().isInterrupted())
                        .block())
                .isFalse();
    }

    @Test
    void aSubscriberThatLeavesAtOnceLeavesNoThread() throws InterruptedException {
        BaseSubscriber<Event> gone = new BaseSubscriber<>() {};
        gone.dispose();

        job().rows(rows("name|Fox")).build().events().subscribe(gone);

        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("sheetmill-job")) {
                thread.join(Duration.ofSeconds(30).toMillis());
                assertThat(thread.isAlive()).isFalse();
            }
        }
    }

    @Test
    void aListenerThatCancelsIsNotInterrupted() {
        Job job = job().rows(rows("name|Fox|Owl")).build();

        Result result = job.run(event -> {
            job.cancel();
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
        });

        assertThat(result.status()).isEqualTo(Result.Status.CANCELLED);
    }

    @Test
    void aThreadThatMustNotBlockIsToldToUseTheEvents() {
        Job job = job().rows(rows("name|Fox")).build();

        assertThatThrownBy(Mono.fromCallable(job::run).subscribeOn(Schedulers.parallel())::block)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("use events()");
    }

    @Test
    void aSheetWaitsOnlyForTheFirstBack() {
        Job job = job().rows(rows("card>,name,BACK|1,Fox,BACK").concatWith(Flux.never()))
                .output("deck.pdf")
                .build();

        StepVerifier.create(job.events().ofType(ItemBytes.class))
                .expectNextCount(1)
                .thenCancel()
                .verify();
    }

    @Test
    void anIterableStaysOnOneThread() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Iterable<List<String>> rows = () -> Stream.generate(() -> List.of("name"))
                .limit(400)
                .peek(row -> threads.add(Thread.currentThread()))
                .iterator();

        assertThat(job().rows(rows).build().run().items()).isEqualTo(399);
        assertThat(threads).hasSize(1);
    }

    @Test
    void everyRowBeforeAPublishersErrorIsDrawn() {
        Job job = job().rows(rows("name" + "|Fox".repeat(100)).concatWith(Flux.error(new IOException("lost"))))
                .build();

        StepVerifier.create(job.events().ofType(ItemBytes.class))
                .expectNextCount(100)
                .verifyError(JobFailedException.class);
    }

    @Test
    void aFatalErrorInAPublisherFailsTheJob() {
        Job job = job().rows(rows("name|Fox").hide().doOnComplete(() -> {
                    throw new NoClassDefFoundError("Driver");
                }))
                .build();

        assertThatThrownBy(job::run)
                .hasMessageContaining("the source of the rows failed: java.lang.NoClassDefFoundError");
    }

    @Test
    void aSubscriberThatHasLeftHearsNothingMore() throws InterruptedException {
        List<Event> heard = new CopyOnWriteArrayList<>();
        CompletableFuture<Thread> runner = new CompletableFuture<>();

        job().rows(rows("name|Fox|Owl")).build().events().subscribe(new BaseSubscriber<Event>() {
            @Override
            protected void hookOnNext(Event event) {
                heard.add(event);
                cancel();
                runner.complete(Thread.currentThread());
            }
        });

        runner.join().join();
        assertThat(heard).hasSize(1);
    }

    @Test
    void noFileAppearsOnceCancelHasReturned() throws Exception {
        for (int written = 0; written < 12; written++) {
            Path out = Files.createDirectory(folder.resolve("out" + written));
            Job job = job().rows(rows("name" + "|Fox".repeat(500)))
                    .output(out + "/{n}.svg")
                    .output(out + "/deck.pdf")
                    .build();
            CountDownLatch enough = new CountDownLatch(written);
            CompletableFuture<Long> told = job.events()
                    .doOnNext(event -> enough.countDown())
                    .ofType(WrittenFile.class)
                    .count()
                    .toFuture();
            enough.await();

            job.cancel();
            String[] atCancel = out.toFile().list();

            assertThat(told.get()).isEqualTo(atCancel.length);
            assertThat(out.toFile().list()).containsExactlyInAnyOrder(atCancel).noneMatch(name -> name.startsWith("."));
        }
    }
}
