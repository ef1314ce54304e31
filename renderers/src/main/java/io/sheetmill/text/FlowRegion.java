package io.sheetmill.text;

import io.sheetmill.scene.Outline;
import java.util.ArrayList;
import java.util.List;

/** The shapes that text flows into, one after another. Immutable, and worth keeping, as curves are costly to prepare.
 *
 * @param shareAbove how much of the height that text leaves spare lies above it, from 0 to 1
 */
public record FlowRegion(List<FlowShape> shapes, double shareAbove) {
    public FlowRegion aligned(double share) {
        return new FlowRegion(shapes, share);
    }

    /** Returns the shapes {@code inside}, each made smaller by {@code padding}, less the shapes to {@code subtract}. */
    public static FlowRegion of(List<Outline> inside, List<Outline> subtract, double padding) {
        List<FlowShape> shapes = new ArrayList<>();
        for (Outline shape : inside) {
            FlowShape flowShape = subtract.isEmpty() && shape.isBox()
                    ? new FlowShape.Rectangle(shape.bounds().grown(-padding))
                    : PolygonFlowShape.of(shape, subtract, padding);
            if (flowShape.bounds().hasArea()) {
                shapes.add(flowShape);
            }
        }
        return new FlowRegion(List.copyOf(shapes), 0);
    }
}
