package io.sheetmill.sink;

import io.sheetmill.css.Lengths;
import io.sheetmill.render.png.PngEffort;
import io.sheetmill.render.raster.Rasterizer;
import io.sheetmill.render.raster.Scanlines;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Transform;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * Part of a scene as a PNG for a screen.
 *
 * @param area in the scene's points
 * @param longSide in pixels
 */
public record ScreenImage(Scene scene, Box area, int longSide) {

    public int width() {
        return (int) Math.max(1, Math.round(area.width() * scale()));
    }

    public int height() {
        return (int) Math.max(1, Math.round(area.height() * scale()));
    }

    public void write(Renderers renderers, OutputStream out) throws IOException {
        renderers.png(PngEffort.FAST).write(draw(renderers.rasterizer()), Lengths.POINTS_PER_INCH * scale(), out);
    }

    private double scale() {
        return longSide / Math.max(area.width(), area.height());
    }

    /** A face with a ground of its own keeps its shape. One without gets the paper's, or a dark page would hide it. */
    private Scanlines draw(Rasterizer rasterizer) {
        Transform toPixels = Transform.translation(-area.x(), -area.y())
                .then(Transform.scaling(width() / area.width(), height() / area.height()));
        Scanlines bare = rasterizer.draw(scene.content(), toPixels, width(), height());
        if (hasGround(bare)) {
            return bare;
        }
        Node paper = new Figure(Outline.of(area), Colour.WHITE, null);
        return rasterizer.draw(Group.of(List.of(paper, scene.content())), toPixels, width(), height());
    }

    /** Judges by the row across the middle, which a round token fills as well as a card does. */
    private static boolean hasGround(Scanlines picture) {
        int[] row = new int[picture.width()];
        picture.draw(picture.height() / 2, picture.height() / 2 + 1, row);
        int opaque = 0;
        for (int pixel : row) {
            opaque += pixel >>> 24 == 0xff ? 1 : 0;
        }
        return opaque >= 0.85 * row.length;
    }
}
