package io.sheetmill.sink;

import io.sheetmill.imposition.SheetPart;
import io.sheetmill.problem.Origin;
import io.sheetmill.scene.Scene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sheet with its sides composed.
 *
 * @param number from 1
 * @param frontParts what the front is made of, from the bottom up; likewise {@code backParts}
 */
public record DrawnSheet(
        int number, Scene front, @Nullable Scene back, List<SheetPart> frontParts, List<SheetPart> backParts)
        implements Drawn {
    /** Makes a sheet whose sides are each of one part. */
    public DrawnSheet(int number, Scene front, @Nullable Scene back) {
        this(
                number,
                front,
                back,
                List.of(new SheetPart(null, front.content())),
                back == null ? List.of() : List.of(new SheetPart(null, back.content())));
    }

    @Override
    public Origin origin() {
        return Origin.NOWHERE;
    }

    /** Returns the scenes of those of {@code wanted} that it has, in that order. */
    public List<Scene> scenesOf(List<Side> wanted) {
        return wanted.stream().filter(sides()::contains).map(this::sceneOf).toList();
    }
}
