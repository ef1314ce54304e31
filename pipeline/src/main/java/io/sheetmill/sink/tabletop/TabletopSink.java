package io.sheetmill.sink.tabletop;

import io.sheetmill.css.Lengths;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.ItemSink;
import io.sheetmill.sink.Renderers;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.SinkOptions;
import io.sheetmill.sink.file.FileSink;
import io.sheetmill.sink.naming.OutputPattern;
import io.sheetmill.sink.naming.PatternFileNames;
import io.sheetmill.sink.staging.FileChange;
import io.sheetmill.sink.staging.OutputWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/**
 * Sheets for Tabletop Simulator's custom decks: one of faces and one of backs in the same order, each ending in the
 * face that other players see. It holds one sheet's cards at most.
 */
public final class TabletopSink implements ItemSink<DrawnItem> {

    /** Stands for a back where a card has none. */
    private static final Colour PLAIN_BACK = Colour.rgb(0x404040);

    private final PatternFileNames names;
    private final FileSink.OfSheets files;
    private final double pixelsPerPoint;

    private final Problems problems;
    private final List<DrawnItem> cards = new ArrayList<>();
    private int sheets;

    public TabletopSink(
            OutputPattern pattern, SinkOptions options, Renderers renderers, OutputWriter writer, Problems problems) {
        this.names = new PatternFileNames(pattern);
        // Sheets are laid out in pixels, so a point has to become one.
        this.files = new FileSink.OfSheets(
                names::ofSheet, pattern.type().encoder(options.at(Lengths.POINTS_PER_INCH), renderers), writer);
        this.pixelsPerPoint = options.dpi() / Lengths.POINTS_PER_INCH;
        this.problems = problems;
    }

    @Override
    public Sharing sharing() {
        return Sharing.FIRST_SHARD;
    }

    @Override
    public DrawnItem encode(DrawnItem card) {
        return card;
    }

    @Override
    public void commit(DrawnItem card) {
        for (int i = 0; i < Math.max(1, card.copies().count()); i++) {
            add(card);
        }
    }

    @Override
    public Flux<FileChange> finish() {
        if (!cards.isEmpty()) {
            writeSheet();
        }
        return Flux.empty();
    }

    private void add(DrawnItem card) {
        if (cards.size() == TabletopGrid.MOST_CARDS || (!cards.isEmpty() && !isSameSize(cards.get(0), card))) {
            writeSheet();
        }
        cards.add(card);
    }

    private boolean isSameSize(DrawnItem one, DrawnItem other) {
        Size first = pixelsOf(one);
        Size second = pixelsOf(other);
        return Math.abs(first.width() - second.width()) < 1 && Math.abs(first.height() - second.height()) < 1;
    }

    private Size pixelsOf(DrawnItem card) {
        return card.item().front().size().times(pixelsPerPoint);
    }

    private void writeSheet() {
        TabletopGrid grid = TabletopGrid.holding(cards.size(), pixelsOf(cards.get(0)));
        DrawnSheet sheet = new DrawnSheet(++sheets, paint(grid, Side.FRONT), paint(grid, Side.BACK));
        files.commit(files.encode(sheet));
        problems.report(Problem.note(
                Origin.NOWHERE,
                "import with Face " + Problem.quote(names.ofSheet(sheet, Side.FRONT)) + ", Back "
                        + Problem.quote(names.ofSheet(sheet, Side.BACK)) + ", Unique Backs on, Width " + grid.columns()
                        + ", Height " + grid.rows() + ", Number " + cards.size(),
                ""));
        cards.clear();
    }

    private Scene paint(TabletopGrid grid, Side side) {
        List<Node> nodes = new ArrayList<>();
        nodes.add(new Figure(Outline.of(grid.size().box()), Colour.WHITE, null));
        for (int i = 0; i < cards.size(); i++) {
            DrawnItem card = cards.get(i);
            nodes.add(filling(grid.slot(i), side == Side.FRONT ? card.front() : card.back()));
        }
        nodes.add(filling(grid.slot(grid.slots() - 1), cards.get(0).back()));
        return new Scene(grid.size(), Group.of(nodes));
    }

    private static Node filling(Box slot, @Nullable Scene face) {
        if (face == null) {
            return new Figure(Outline.of(slot), PLAIN_BACK, null);
        }
        Transform toSlot = Transform.onto(face.trim()).inverse().then(Transform.onto(slot));
        return Group.of(face.content().transformed(toSlot), Effects.NONE.withClip(Outline.of(slot)));
    }
}
