package io.sheetmill.text;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Outline;
import java.util.ArrayList;
import java.util.List;

/** The shapes that text flows into, one after another. Immutable, and worth keeping, as curves are costly to prepare. */
public final class FlowRegion {
    private final List<FlowShape> frames;

    private FlowRegion(List<FlowShape> frames) {
        this.frames = List.copyOf(frames);
    }

    /** Returns the shapes {@code inside}, each made smaller by {@code padding}, less the shapes to {@code subtract}. */
    public static FlowRegion of(List<Outline> inside, List<Outline> subtract, double padding) {
        List<FlowShape> frames = new ArrayList<>();
        for (Outline shape : inside) {
            FlowShape frame = subtract.isEmpty() && shape.isBox()
                    ? new FlowShape.Upright(shape.bounds().grown(-padding))
                    : PolygonFlowShape.of(shape, subtract, padding);
            if (frame.bounds().hasArea()) {
                frames.add(frame);
            }
        }
        return new FlowRegion(frames);
    }

    public static FlowRegion of(Box box) {
        return new FlowRegion(box.hasArea() ? List.of(new FlowShape.Upright(box)) : List.of());
    }

    List<FlowShape> frames() {
        return frames;
    }
}
