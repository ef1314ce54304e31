package io.sheetmill.flow;

import io.sheetmill.imposition.Copy;
import io.sheetmill.imposition.Grid;
import io.sheetmill.imposition.Layout;
import io.sheetmill.imposition.Marks;
import io.sheetmill.imposition.Turn;
import io.sheetmill.item.Deck;
import io.sheetmill.scene.Size;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.Shard;
import io.sheetmill.sink.Sink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs flows onto sheets of nine poker cards, and keeps what comes out. */
final class FlowRun {
    final RecordingSink items = RecordingSink.ofItems();
    final RecordingSink sheets = RecordingSink.ofSheets();
    final List<String> problems = new ArrayList<>();
    List<Sink> sinks = List.of(items, sheets);
    Layout.Grounds grounds = Layout.Grounds.NONE;
    int threads = 4;
    boolean skips;
    boolean strict;

    @Nullable
    Predicate<Copy> wanted;

    RunCounts of(Deck deck) {
        Size page = new Size(540, 756);
        Grid grid = new Grid(page, List.of(page.box()), 0, 0, Grid.Overrun.NONE, false);
        Layout layout =
                new Layout(grid, Turn.NONE, Turn.NONE, Layout.Backs.DUPLEX, Layout.Clip.TRIM, Marks.NONE, grounds);
        return new Pipeline(deck, layout, sinks, new Plan(threads, skips, strict, wanted, Shard.WHOLE))
                .run(problem -> problems.add(problem.origin().line() + " " + problem.message()), tally -> {});
    }

    List<Integer> numbers() {
        return items.items.stream().map(DrawnItem::number).toList();
    }
}
