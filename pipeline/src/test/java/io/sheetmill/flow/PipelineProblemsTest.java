package io.sheetmill.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.item.BadRowException;
import io.sheetmill.item.SampleDeck;
import io.sheetmill.item.SampleItem;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Excerpt;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Transform;
import io.sheetmill.sink.ItemSink;
import io.sheetmill.sink.Sink;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineProblemsTest {
    private final PipelineRun run = new PipelineRun();

    private static BadRowException badRow(int line) {
        return new BadRowException(new ProblemException(new Origin("cards.csv", line, 0), "bad row", ""));
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true"})
    void eachWarningComesOnceAndInOrder(boolean items, boolean sheets) {
        run.sinks = Stream.<Sink<?, ?>>of(run.items, run.sheets)
                .filter(sink -> sink instanceof ItemSink ? items : sheets)
                .toList();
        run.of(new SampleDeck(30, (index, problems) -> {
                    problems.warn(new Origin("cards.csv", index, 0), "read", "");
                    SampleItem item = SampleItem.at(index).times(7).warning("drawn");
                    return index % 2 == 0 ? item.numbered() : item;
                })
                .suspectingBacks());
        assertThat(run.problems)
                .isEqualTo(IntStream.range(0, 30)
                        .boxed()
                        .flatMap(line -> Stream.of(line + " read", line + " drawn"))
                        .toList());
    }

    @Test
    void haltsAtTheFirstErrorInJobOrder() {
        SampleDeck deck = new SampleDeck(9, (index, problems) -> switch (index) {
            case 2 -> SampleItem.at(4).failing("cannot be drawn");
            case 3 -> throw badRow(5);
            default -> SampleItem.at(index + 2);
        });
        assertThatThrownBy(() -> run.of(deck)).hasMessageStartingWith("cards.csv:4: error: cannot be drawn");
        assertThat(run.numbers()).containsExactly(1, 2);
        assertThat(run.sheets.committed).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anErrorOnAWorkerReachesTheCaller(boolean skips) {
        run.skips = skips;
        SampleDeck deck = SampleDeck.of(SampleItem.at(2).drawn((number, problems) -> {
            throw new OutOfMemoryError();
        }));
        assertThatThrownBy(() -> run.of(deck)).hasCauseInstanceOf(OutOfMemoryError.class);
    }

    @Test
    void skippingLeavesNoHole() {
        DamagedBitmap damaged = new DamagedBitmap();
        run.skips = true;
        List<Long> counts = run.of(new SampleDeck(14, (index, problems) -> switch (index) {
            case 1 -> throw badRow(index);
            case 2 -> SampleItem.at(index).numbered().failing("broken");
            case 3, 4 -> SampleItem.at(index).drawn((n, p) -> new Picture(damaged, Transform.IDENTITY, true));
            case 5 -> SampleItem.at(index).sized(720, 720);
            default -> SampleItem.at(index);
        }));
        assertThat(counts).containsExactly(9L, 1L, 5L);
        assertThat(run.numbers()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(run.problems)
                .startsWith("1 bad row", "2 broken", "3 damaged", "4 damaged")
                .hasSize(5);
        assertThat(damaged.decodes).hasValue(1);
    }

    @Test
    void aDamagedPictureOnASheetIsTracedToItsRow() {
        DamagedBitmap damaged = new DamagedBitmap();
        run.sheets.whileEncoding = sheet -> damaged.decode(8, 8);
        SampleDeck deck = SampleDeck.of(
                SampleItem.at(2), SampleItem.at(3).drawn((n, p) -> new Picture(damaged, Transform.IDENTITY, true)));
        assertThatThrownBy(() -> run.of(deck)).hasMessage("cards.csv:3: error: damaged");
    }

    @Test
    void aFailureThatDependsOnTheNumberSkipsThatCopyAlone() {
        run.skips = true;
        List<Long> counts =
                run.of(SampleDeck.of(SampleItem.at(2).times(3).numbered().drawn((number, problems) -> {
                    if (number == 1) {
                        throw new ProblemException(Origin.NOWHERE, "no 1.png", "");
                    }
                    return Group.EMPTY;
                })));
        assertThat(run.numbers()).containsExactly(2, 3);
        assertThat(counts).containsExactly(2L, 1L, 1L);
    }

    @Test
    void anItemLargerThanThePageMattersOnlyOnSheets() {
        SampleDeck deck = SampleDeck.of(SampleItem.at(2).sized(720, 720));
        assertThatThrownBy(() -> run.of(deck)).hasMessageContaining("is larger than the page");
        run.sinks = List.of(run.items);
        assertThat(run.of(deck)).containsExactly(1L, 0L, 0L);
    }

    @Test
    void strictnessMakesAWarningHaltOrSkip() {
        SampleDeck deck = SampleDeck.of(SampleItem.at(2).warning("too long"), SampleItem.at(3));
        run.strict = true;
        assertThatThrownBy(() -> run.of(deck)).hasMessageStartingWith("cards.csv:2: error: too long");
        run.skips = true;
        assertThat(run.of(deck)).containsExactly(1L, 1L, 1L);
    }

    private static final class DamagedBitmap implements Bitmap {
        final AtomicInteger decodes = new AtomicInteger();

        @Override
        public boolean isOpaque() {
            return true;
        }

        @Override
        public void decode(Excerpt excerpt, Consumer<int[]> rows) {
            decodes.incrementAndGet();
            throw new ProblemException(Origin.NOWHERE, "damaged", "");
        }

        @Override
        public String name() {
            return "art.png";
        }

        @Override
        public int width() {
            return 8;
        }

        @Override
        public int height() {
            return 8;
        }

        @Override
        public Encoding encoding() {
            return Encoding.OTHER;
        }

        @Override
        public byte[] readFile() {
            return new byte[0];
        }

        @Override
        public long fingerprint() {
            return 1;
        }
    }
}
