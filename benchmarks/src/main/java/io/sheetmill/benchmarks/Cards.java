package io.sheetmill.benchmarks;

import io.sheetmill.item.Face;
import io.sheetmill.scene.Scene;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** An endless supply of cards for one thread. Their numbers never repeat, and their words only after thousands. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Cards {
    private static final int ROWS = 20_000;

    @Param
    public Design design;

    private Workload workload;
    private List<Face> faces;
    private int number;

    @Setup
    public void write() throws IOException {
        workload = design == Design.PAINTED
                ? new Workload(design).withPaintedRows(ROWS)
                : new Workload(design).withRows(ROWS, Card::numbered);
        faces = workload.faces();
    }

    @TearDown
    public void remove() throws IOException {
        workload.close();
    }

    Scene compose() {
        Face face = faces.get(number++ % ROWS);
        return new Scene(face.size(), face.draw(number, Workload.NO_PROBLEMS));
    }

    Card nextRow() {
        return Card.numbered(number++);
    }

    Workload workload() {
        return workload;
    }
}
