package io.sheetmill.sink;

import io.sheetmill.imposition.SheetPart;
import io.sheetmill.scene.Scene;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sheet with its sides composed.
 *
 * @param number from 1
 * @param frontParts what the front is made of, from the bottom up; likewise {@code backParts}
 */
public record DrawnSheet(
        int number, Scene front, @Nullable Scene back, List<SheetPart> frontParts, List<SheetPart> backParts) {
    /** Makes a sheet whose sides are each of one part. */
    public DrawnSheet(int number, Scene front, @Nullable Scene back) {
        this(
                number,
                front,
                back,
                List.of(new SheetPart(null, front.content())),
                back == null ? List.of() : List.of(new SheetPart(null, back.content())));
    }

    /** Returns those of {@code sides} that it has, in that order. */
    public List<Scene> scenesOf(List<Side> sides) {
        return sides.stream()
                .flatMap(side -> Stream.ofNullable(side == Side.FRONT ? front : back))
                .toList();
    }
}
