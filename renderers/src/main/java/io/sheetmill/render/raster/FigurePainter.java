package io.sheetmill.render.raster;

import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Gradient;
import io.sheetmill.scene.Paint;
import io.sheetmill.scene.PixelRect;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Tiling;
import io.sheetmill.scene.Transform;
import java.awt.Graphics2D;

/** Fills and strokes a figure with Java 2D. */
record FigurePainter(Figure figure, Transform toPixels, PixelRect bounds, LayerBuilder builder) {
    /** Java 2D widens any line that is thinner than this many pixels, so such a line is faded to make up for it. */
    private static final double THINNEST_LINE = 1.0 / 8;

    void paint(Canvas canvas) {
        Graphics2D graphics = canvas.newGraphics();
        graphics.transform(toPixels.toAwt());
        Paint fill = figure.fill();
        if (fill != null) {
            graphics.setPaint(toAwt(fill, canvas));
            graphics.fill(figure.outline().shape());
        }
        Stroke stroke = figure.stroke();
        if (stroke != null) {
            double scale = Math.max(toPixels.scaleX(), toPixels.scaleY());
            double pixelsWide = stroke.width() * scale;
            Paint paint =
                    pixelsWide < THINNEST_LINE ? stroke.paint().faded(pixelsWide / THINNEST_LINE) : stroke.paint();
            graphics.setPaint(toAwt(paint, canvas));
            // Dashes far finer than a pixel would take for ever, and look like a solid line.
            graphics.setStroke(stroke.toAwt(0.05 / scale));
            graphics.draw(figure.outline().shape());
        }
        graphics.dispose();
    }

    private java.awt.Paint toAwt(Paint paint, Canvas canvas) {
        if (paint instanceof Colour colour) {
            return new java.awt.Color(colour.argb(), true);
        }
        Shader shader = paint instanceof Gradient gradient
                ? new GradientShader(gradient, toPixels)
                : new TileShader((Tiling) paint, toPixels, bounds, builder);
        return new ShaderPaint(shader, canvas.area());
    }
}
