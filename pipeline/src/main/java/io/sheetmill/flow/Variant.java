package io.sheetmill.flow;

import io.sheetmill.imposition.Copy;
import io.sheetmill.imposition.SheetPainter;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Face;
import io.sheetmill.item.Item;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.Sink;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The copies of an item that look the same, and so are composed and written to item outputs once. */
final class Variant {
    /** From this many copies on, it pays for a back end to store a face once and refer to it. */
    private static final int WORTH_SHARING = 4;

    private final Copy copy;
    private final LazyFace front;
    private final @Nullable LazyFace back;
    private SheetPainter.@Nullable Faces onSheets;

    Variant(DeckEntry.Found found, Copy copy) {
        this.copy = copy;
        this.front = found.front().numbered(copy.number());
        this.back = found.back() == null ? null : found.back().numbered(copy.number());
    }

    Origin origin() {
        return copy.item().origin();
    }

    /** Composes the faces, and has {@code sinks} prepare them. */
    Task.Commit prepare(List<Sink> sinks, SheetPainter painter, boolean skips) {
        List<Problem> problems = problems();
        ProblemException failure = failure();
        List<Delivery> deliveries = failure == null && !sinks.isEmpty() ? deliveries(sinks, painter) : List.of();
        Origin origin = origin();
        return ledger -> {
            ledger.report(origin, problems);
            if (failure != null && !skips) {
                throw failure;
            } else if (failure != null) {
                ledger.skipCopy(failure.problem());
            }
            deliveries.forEach(Delivery::commit);
        };
    }

    /** Returns the faces to put on a sheet, which are empty if either has failed. */
    synchronized SheetPainter.Faces faces() {
        if (onSheets == null) {
            Copies copies = copy.item().copies();
            boolean many = !copy.isUnique() && (copies.count() >= WORTH_SHARING || copies.fill() != Copies.Fill.NONE);
            onSheets = failure() != null
                    ? new SheetPainter.Faces(Group.EMPTY, null)
                    : new SheetPainter.Faces(node(front, many), back == null ? null : node(back, many));
        }
        return onSheets;
    }

    private static Node node(LazyFace face, boolean shared) {
        Node node = face.get().node();
        return shared ? Group.shared(node) : node;
    }

    private List<Delivery> deliveries(List<Sink> sinks, SheetPainter painter) {
        Item item = copy.item();
        Face backFace = item.back();
        DrawnItem drawn = new DrawnItem(
                item,
                copy.fileNumber(),
                copy.id(),
                copy.backId(),
                painter.paint(front.get().node(), item.front().size()),
                back == null || backFace == null
                        ? null
                        : painter.paint(back.get().node(), backFace.size()));
        List<Delivery> deliveries = new ArrayList<>(sinks.size());
        try {
            for (Sink sink : sinks) {
                deliveries.add(sink.prepare(drawn));
            }
        } catch (ProblemException failure) {
            throw failure.orAt(item.origin());
        }
        return deliveries;
    }

    private List<Problem> problems() {
        List<Problem> problems = front.get().problems();
        if (back != null && !back.get().problems().isEmpty()) {
            problems = new ArrayList<>(problems);
            problems.addAll(back.get().problems());
        }
        return problems;
    }

    private @Nullable ProblemException failure() {
        ProblemException failure = front.get().failure();
        return failure == null && back != null ? back.get().failure() : failure;
    }
}
