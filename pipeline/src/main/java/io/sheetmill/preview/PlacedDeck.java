package io.sheetmill.preview;

import io.sheetmill.imposition.Copy;
import io.sheetmill.imposition.DeckTotals;
import io.sheetmill.imposition.Imposed;
import io.sheetmill.imposition.Imposer;
import io.sheetmill.imposition.Layout;
import io.sheetmill.imposition.Sheet;
import io.sheetmill.imposition.SheetPainter;
import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Face;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.job.BoundJob;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A deck with every copy in its place and nothing drawn. Safe for many threads.
 *
 * <p>Unlike a job, it holds all its rows: it has to go on showing them after their file has been broken.
 */
final class PlacedDeck {
    /** That of a catalogue. */
    static final PlacedDeck EMPTY = new PlacedDeck(Layout.FACE_A_PAGE);

    /** A browser cannot make a page long enough for many more. */
    private static final int MOST_COPIES = 250_000;

    private final Layout layout;
    private final List<Tile> pieces = new ArrayList<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private Size largest = new Size(0, 0);
    private boolean hasBacks;
    private int copies;
    private @Nullable Problem misfit;

    private PlacedDeck(Layout layout) {
        this.layout = layout;
    }

    /**
     * Reads the whole table. It passes over bad rows and warnings, which are for the job's {@link Inspection} to tell.
     *
     * @throws ProblemException if the table cannot be read to its end, or gives no item
     */
    static PlacedDeck of(BoundJob job) {
        PlacedDeck spread = new PlacedDeck(job.layout());
        Imposer imposer = new Imposer(job.layout(), job.wanted());
        Problem firstBad = null;
        try (ItemReader items = job.deck().open(problem -> {})) {
            for (boolean more = true; more; ) {
                try {
                    Item item = items.next();
                    more = item != null;
                    if (item != null) {
                        imposer.place(item).forEachRemaining(spread::add);
                    }
                } catch (BadRowException bad) {
                    firstBad = Objects.requireNonNullElse(firstBad, bad.problem());
                }
            }
        }
        imposer.finish().ifPresent(spread::add);
        if (spread.pieces.isEmpty()) {
            throw new ProblemException(Objects.requireNonNullElse(firstBad, noItems(job)), null);
        }
        return spread;
    }

    List<Tile> pieces() {
        return pieces;
    }

    /** Returns the sheets, or none if an item {@linkplain #misfit does not fit}. */
    List<Sheet> sheets() {
        return misfit == null ? sheets : List.of();
    }

    /** Returns why there are no sheets. That is no error in a job that writes only items. */
    @Nullable
    Problem misfit() {
        return misfit;
    }

    int copies() {
        return copies;
    }

    boolean hasBacks() {
        return hasBacks;
    }

    /** Returns the least size that holds any item. */
    Size largest() {
        return largest;
    }

    double bleed() {
        return layout.bleed().width();
    }

    DrawnSides draw(Tile piece) {
        List<Problem> problems = new ArrayList<>();
        Face back = piece.item().back();
        return new DrawnSides(
                scene(piece.item().front(), piece.copy(), problems),
                back == null ? null : scene(back, piece.copy(), problems),
                problems);
    }

    /** Leaves the place of a face that has an error empty. */
    DrawnSides draw(Sheet sheet) {
        List<Problem> problems = new ArrayList<>();
        IdentityHashMap<Item, SheetPainter.Faces> alike = new IdentityHashMap<>();
        List<SheetPainter.Faces> faces = sheet.blocks().stream()
                .flatMap(block -> block.placements().stream())
                .map(Sheet.Placement::copy)
                .map(copy -> copy.isUnique()
                        ? faces(copy, problems)
                        : alike.computeIfAbsent(copy.item(), item -> faces(copy, problems)))
                .toList();
        SheetPainter.Sides sides = painter().paint(sheet, faces, problems::add);
        return new DrawnSides(sides.front(), sides.back(), problems);
    }

    private void add(Imposed step) {
        if (!(step instanceof Copy copy)) {
            sheets.add((Sheet) step);
            return;
        }
        if (++copies > MOST_COPIES) {
            throw new ProblemException(
                    copy.item().origin(), "a preview shows at most 250,000 copies", "add --one-each or --only");
        }
        int last = pieces.size() - 1;
        if (last >= 0 && !copy.isUnique() && pieces.get(last).copy().fileNumber() == copy.fileNumber()) {
            pieces.set(last, pieces.get(last).withAnotherCopy());
            return;
        }
        pieces.add(new Tile(copy, 1, sheets.size() + 1));
        largest = largest.max(copy.item().front().size());
        hasBacks |= copy.item().back() != null;
        try {
            layout.checkFits(copy.item());
        } catch (ProblemException tooLarge) {
            misfit = Objects.requireNonNullElse(misfit, tooLarge.problem());
        }
    }

    private SheetPainter painter() {
        return new SheetPainter(layout, new DeckTotals(hasBacks, sheets.size()));
    }

    private SheetPainter.Faces faces(Copy copy, List<Problem> problems) {
        Face back = copy.item().back();
        return new SheetPainter.Faces(
                compose(copy.item().front(), copy, problems).orElse(Group.EMPTY),
                back == null ? null : compose(back, copy, problems).orElse(Group.EMPTY));
    }

    private @Nullable Scene scene(Face face, Copy copy, List<Problem> problems) {
        return compose(face, copy, problems)
                .map(node -> painter().paint(node, face.size()))
                .orElse(null);
    }

    private static Optional<Node> compose(Face face, Copy copy, List<Problem> problems) {
        Problems placed = problem -> problems.add(problem.orAt(copy.item().origin()));
        try {
            return Optional.of(face.draw(copy.number(), placed));
        } catch (ProblemException failure) {
            placed.report(failure.problem());
            return Optional.empty();
        }
    }

    private static Problem noItems(BoundJob job) {
        return job.wanted() == null
                ? Problem.error(job.table(), "the table has no items", "add a row under the header")
                : Problem.error(Origin.NOWHERE, "--only picks no item", "give it the items' ids or numbers");
    }
}
