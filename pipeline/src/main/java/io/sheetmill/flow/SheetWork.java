package io.sheetmill.flow;

import java.util.ArrayList;
import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnSheet;
import java.util.List;
import io.sheetmill.problem.Problem;
import io.sheetmill.imposition.Sheet;
import io.sheetmill.imposition.SheetPainter;
import io.sheetmill.sink.Sink;

/**
 * Draws a sheet, and has the sinks prepare it.
 *
 * @param pieces one for each copy on the sheet, in order
 */
record SheetWork(Sheet sheet, List<Piece> pieces, SheetPainter painter, List<Sink> sinks) implements Work {
    @Override
    public Commit prepare() {
        List<SheetPainter.Faces> faces = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            faces.add(piece.faces());
        }
        List<Problem> problems = new ArrayList<>();
        SheetPainter.Sides sides = painter.paint(sheet, faces, problems::add);
        DrawnSheet drawn = new DrawnSheet(sheet.number(), sides.front(), sides.back());
        List<Delivery> deliveries = new ArrayList<>(sinks.size());
        for (Sink sink : sinks) {
            deliveries.add(sink.prepare(drawn));
        }
        return ledger -> {
            problems.forEach(ledger::report);
            deliveries.forEach(Delivery::commit);
            ledger.countSheet();
        };
    }
}
