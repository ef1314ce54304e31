package io.sheetmill.flow;

import io.sheetmill.imposition.Sheet;
import io.sheetmill.imposition.SheetPainter;
import io.sheetmill.imposition.preflight.PictureCheck;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Group;
import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.Sink;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Draws a sheet, and has the sinks prepare it.
 *
 * @param pieces one for each copy on the sheet, in order
 */
record SheetWork(Sheet sheet, List<Variant> pieces, SheetPainter painter, List<Sink> sinks) implements Task {
    @Override
    public Commit prepare() {
        List<SheetPainter.Faces> faces = new ArrayList<>(pieces.size());
        for (Variant piece : pieces) {
            faces.add(piece.faces());
        }
        List<Problem> problems = new ArrayList<>();
        SheetPainter.Sides sides = painter.paint(sheet, faces, problems::add);
        DrawnSheet drawn =
                new DrawnSheet(sheet.number(), sides.front(), sides.back(), sides.frontParts(), sides.backParts());
        List<Delivery> deliveries = new ArrayList<>(sinks.size());
        try {
            for (Sink sink : sinks) {
                deliveries.add(sink.prepare(drawn));
            }
        } catch (ProblemException failure) {
            throw located(failure);
        }
        return ledger -> {
            problems.forEach(ledger::report);
            deliveries.forEach(Delivery::commit);
            ledger.countSheet();
        };
    }

    /** A back end knows no rows, so a picture that it finds damaged is traced here to the first item that shows it. */
    private ProblemException located(ProblemException failure) {
        PictureCheck pictures = new PictureCheck();
        for (Variant piece : pieces) {
            SheetPainter.Faces faces = piece.faces();
            try {
                pictures.check(faces.front());
                pictures.check(Objects.requireNonNullElse(faces.back(), Group.EMPTY));
            } catch (ProblemException damage) {
                return damage.orAt(piece.origin());
            }
        }
        return failure;
    }
}
