package io.sheetmill.sink.file;

import io.sheetmill.problem.Origin;
import io.sheetmill.scene.Scene;
import io.sheetmill.sink.Drawn;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.naming.FileNames;
import io.sheetmill.sink.staging.FileChange;
import io.sheetmill.sink.staging.OutputWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The files of the front and any back of an item or a sheet, prepared under temporary names.
 *
 * @param row that of the item, or nowhere
 */
public record SideFiles(Origin row, List<FileChange> changes) {
    /** Encodes each side that {@code names} has a file for. */
    public static <T extends Drawn> SideFiles encode(
            T drawn, FileNames<T> names, SceneEncoder encoder, OutputWriter writer) {
        List<FileChange> changes = new ArrayList<>(2);
        for (Side side : drawn.sides()) {
            Scene scene = drawn.sceneOf(side);
            Path file = names.of(drawn, side);
            if (file != null) {
                changes.add(writer.prepare(file, () -> encoder.keyOf(scene), out -> encoder.write(scene, out)));
            }
        }
        return new SideFiles(drawn.origin(), changes);
    }
}
