package io.sheetmill.text;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Outline;
import java.util.ArrayList;
import java.util.List;

/** The shapes that text flows into, one after another. Immutable, and worth keeping, as curves are costly to prepare. */
public final class Region {
    private final List<Frame> frames;

    private Region(List<Frame> frames) {
        this.frames = List.copyOf(frames);
    }

    /** Returns the shapes {@code inside}, each made smaller by {@code padding}, less the shapes to {@code subtract}. */
    public static Region of(List<Outline> inside, List<Outline> subtract, double padding) {
        List<Frame> frames = new ArrayList<>();
        for (Outline shape : inside) {
            Frame frame = subtract.isEmpty() && shape.isBox()
                    ? new Frame.Upright(shape.bounds().grown(-padding))
                    : ShapedFrame.of(shape, subtract, padding);
            if (frame.bounds().hasArea()) {
                frames.add(frame);
            }
        }
        return new Region(frames);
    }

    public static Region of(Box box) {
        return new Region(box.hasArea() ? List.of(new Frame.Upright(box)) : List.of());
    }

    List<Frame> frames() {
        return frames;
    }
}
