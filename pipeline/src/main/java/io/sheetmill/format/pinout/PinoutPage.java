package io.sheetmill.format.pinout;

import io.sheetmill.css.Lengths;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;

/** A pinout's paper size, and the resolution that turns the pixels of its commands into lengths on that paper. */
record PinoutPage(Format format, double dpi) {
    static final PinoutPage USUAL = new PinoutPage(Format.A4_L, 300);

    private static final double MM_PER_INCH = 25.4;

    enum Format {
        A4_P(210, 297),
        A4_L(297, 210),
        A3_P(297, 420),
        A3_L(420, 297);

        private final int width;
        private final int height;

        Format(int width, int height) {
            this.width = width;
            this.height = height;
        }

        @Override
        public String toString() {
            return name().replace('_', '-');
        }
    }

    PinoutPage on(PinoutCell paper) {
        return new PinoutPage(paper.choice(USUAL.format, "page"), dpi);
    }

    PinoutPage at(PinoutCell resolution) {
        double value = resolution.number(USUAL.dpi);
        if (value < 50 || value > 1200) {
            throw resolution.isNot("a resolution from 50 to 1200", "write one such as 300");
        }
        return new PinoutPage(format, value);
    }

    Size points() {
        return new Size(format.width, format.height).times(Lengths.POINTS_PER_MM);
    }

    Size pixels() {
        return new Size(Math.rint(format.width * dpi / MM_PER_INCH), Math.rint(format.height * dpi / MM_PER_INCH));
    }

    /** Rounding changes the proportions a little, so the pixels are centred on the paper, as a view box is. */
    Transform toPoints() {
        Size paper = points();
        Size view = pixels();
        double scale = Math.min(paper.width() / view.width(), paper.height() / view.height());
        return Transform.scaling(scale, scale)
                .thenMove((paper.width() - view.width() * scale) / 2, (paper.height() - view.height() * scale) / 2);
    }
}
