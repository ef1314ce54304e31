package io.sheetmill.flow;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.Result;
import io.sheetmill.imposition.Layout;
import io.sheetmill.item.SampleDeck;
import io.sheetmill.item.SampleItem;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.job.option.Options;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.DrawnSheet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
    private final PipelineRun run = new PipelineRun();

    private static SampleDeck cards(int count) {
        return new SampleDeck(count, (index, problems) -> SampleItem.at(index + 2));
    }

    private static void await(CountDownLatch latch) {
        try {
            assertThat(latch.await(1, TimeUnit.MINUTES)).isTrue();
        } catch (InterruptedException cancelled) {
            throw new CancellationException();
        }
    }

    @Test
    void commitsInOrderWhatWasPreparedOutOfOrder() {
        CountDownLatch thirdIsPrepared = new CountDownLatch(1);
        run.items.whileEncoding = item -> {
            if (item.number() == 1) {
                await(thirdIsPrepared);
            } else if (item.number() == 3) {
                thirdIsPrepared.countDown();
            }
        };
        assertThat(run.of(cards(100))).containsExactly(100L, 12L, 0L);
        assertThat(run.numbers()).hasSize(100).isSorted();
        assertThat(run.sheets.committed)
                .extracting(DrawnSheet::number)
                .hasSize(12)
                .isSorted();
    }

    @ParameterizedTest
    @CsvSource({"false,200", "true,750"})
    void aSlowSinkHoldsTheReaderBack(boolean skips, int mostAhead) {
        SampleDeck deck = cards(3000);
        CountDownLatch workersAreAhead = new CountDownLatch(10);
        AtomicInteger furthestAhead = new AtomicInteger();
        run.skips = skips;
        run.items.whileEncoding = item -> workersAreAhead.countDown();
        run.items.whileCommitting = item -> {
            await(workersAreAhead);
            furthestAhead.accumulateAndGet(deck.reads.get() - item.number(), Math::max);
        };
        assertThat(run.resultOf(deck).items()).isEqualTo(3000);
        assertThat(furthestAhead.get()).isBetween(9, mostAhead);
    }

    @Test
    void sheetsAreTheSameWithAnyNumberOfThreads() {
        PipelineRun alone = new PipelineRun();
        alone.threads = 1;
        run.threads = 8;
        alone.of(cards(200));
        run.of(cards(200));
        assertThat(run.sheets.committed)
                .zipSatisfy(
                        alone.sheets.committed,
                        (a, b) -> assertThat(a.front().fingerprint())
                                .isEqualTo(b.front().fingerprint()));
    }

    @Test
    void anInterruptCancelsTheRunAndItsReading() {
        SampleDeck deck = cards(1_000_000);
        run.items.whileCommitting = item -> Thread.currentThread().interrupt();
        assertThat(run.resultOf(deck).status()).isEqualTo(Result.Status.CANCELLED);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(run.numbers()).containsExactly(1);
        assertThat(deck.reads.get()).isLessThan(200);
    }

    @Test
    void composesEqualCopiesOnceAndNumberedOnesEach() {
        List<String> drawn = new CopyOnWriteArrayList<>();
        Function<String, SampleItem.Artist> noting = name -> (number, problems) -> {
            drawn.add(name + number);
            return Group.EMPTY;
        };
        run.of(SampleDeck.of(
                SampleItem.at(2).times(30).drawn(noting.apply("equal")),
                SampleItem.at(3).times(2).numbered().drawn(noting.apply("numbered"))));
        assertThat(drawn).containsExactlyInAnyOrder("equal1", "numbered31", "numbered32");
        assertThat(run.numbers()).containsExactly(1, 31, 32);
    }

    @Test
    void aWantedCopyHasTheNameThatItHasInTheWholeJob() {
        run.settings = run.settings.plus(Options.ONLY, "4");
        Result counts =
                run.resultOf(SampleDeck.of(SampleItem.at(2), SampleItem.at(3).times(5)));
        assertThat(run.items.committed).extracting(DrawnItem::id).containsExactly("2");
        assertThat(counts.items()).isEqualTo(1);
    }

    @Test
    void aLateBackGivesEverySheetABackSide() {
        run.of(SampleDeck.of(SampleItem.at(2).times(20), SampleItem.at(3).backed()));
        assertThat(run.sheets.committed).hasSize(3).allMatch(sheet -> sheet.back() != null);
    }

    @Test
    void looksAheadNoFurtherThanItHasTo() {
        SampleDeck plain = cards(20);
        run.of(plain);
        assertThat(plain.passes).hasValue(1);

        SampleDeck suspected = cards(20).suspectingBacks();
        run.of(suspected);
        assertThat(run.sheets.committed).allMatch(sheet -> sheet.back() == null);

        SampleDeck backed =
                new SampleDeck(1000, (index, problems) -> SampleItem.at(2).backed()).suspectingBacks();
        run.of(backed);
        assertThat(backed.reads)
                .as("one pass, and the rows that are read ahead of the first")
                .hasValueBetween(1002, 1001 + 150);
    }

    @Test
    void theTotalOnABackgroundLeavesSkippedItemsOut() {
        List<String> pages = new CopyOnWriteArrayList<>();
        run.backgrounds = new Layout.Backgrounds(
                new SheetTemplate.Background() {
                    @Override
                    public Node draw(int sheet, int sheets, Problems problems) {
                        pages.add(sheet + " of " + sheets);
                        return Group.EMPTY;
                    }

                    @Override
                    public boolean showsTotal() {
                        return true;
                    }
                },
                null);
        run.skips = true;
        run.of(SampleDeck.of(
                SampleItem.at(2).times(10), SampleItem.at(3).times(9).failing("broken")));
        assertThat(pages).containsExactlyInAnyOrder("1 of 2", "2 of 2");
        assertThat(run.problems).containsExactly("3 broken");
    }
}
