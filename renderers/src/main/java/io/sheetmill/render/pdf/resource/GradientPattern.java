package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.pdf.colour.ColourModel;
import io.sheetmill.render.pdf.syntax.CosObjects;
import io.sheetmill.render.pdf.syntax.PdfFile;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Gradient;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/**
 * The colours of a gradient, without its opacity, as a shading pattern. PDF can only pad, so a gradient that repeats or
 * reflects is written out over as many cycles as are seen.
 *
 * @param from the first offset that is shaded; {@code to} is the last
 */
public record GradientPattern(Gradient gradient, double from, double to, ColourModel colours) implements PdfResource {
    private static final int SHADING_PATTERN = 2;
    private static final int AXIAL = 2;
    private static final int RADIAL = 3;

    /** More cycles than this, across one shape, are finer than a press can print. */
    private static final int MOST_CYCLES = 8192;

    /** PDF wants offsets that rise strictly, so two stops at one offset are moved this far apart. */
    private static final double LEAST_STEP = 1e-5;

    /** Returns the pattern that paints {@code bounds}. */
    public static GradientPattern over(Box bounds, Gradient gradient, ColourModel colours) {
        if (gradient.spread() == Gradient.Spread.PAD) {
            return new GradientPattern(gradient, 0, 1, colours);
        }
        Box seen = gradient.transform().inverse().apply(bounds);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            double offset = gradient.course()
                    .offsetAt(corner < 2 ? seen.x() : seen.right(), corner % 2 == 0 ? seen.y() : seen.bottom());
            least = Math.min(least, offset);
            most = Math.max(most, offset);
        }
        double from = gradient.course() instanceof Gradient.Radial circles
                ? -circles.focusRadius() / (circles.radius() - circles.focusRadius())
                : Math.floor(least);
        double cycles = Double.isNaN(most) ? MOST_CYCLES : Math.min(Math.floor(most - from) + 2, MOST_CYCLES);
        return new GradientPattern(gradient, from, Math.floor(from) + cycles, colours);
    }

    @Override
    public Kind kind() {
        return Kind.PATTERN;
    }

    @Override
    public long fingerprint() {
        return new Fingerprint("shading")
                .add(gradient)
                .add(from)
                .add(to)
                .add(colours)
                .value();
    }

    @Override
    public int write(PdfFile file, ResourceStore store) throws IOException {
        COSDictionary shading = new COSDictionary();
        shading.setInt(COSName.SHADING_TYPE, gradient.course() instanceof Gradient.Linear ? AXIAL : RADIAL);
        shading.setName(COSName.COLORSPACE, colours.space().name());
        shading.setItem(COSName.COORDS, coordinates());
        shading.setItem(COSName.DOMAIN, CosObjects.numbers(from, to));
        shading.setItem(COSName.EXTEND, CosObjects.array(COSBoolean.TRUE, COSBoolean.TRUE));
        shading.setItem(COSName.FUNCTION, gradient.spread() == Gradient.Spread.PAD ? ramp() : cycles(file.add(ramp())));

        COSDictionary pattern = CosObjects.dictionary(COSName.PATTERN);
        pattern.setInt(COSName.PATTERN_TYPE, SHADING_PATTERN);
        pattern.setItem(COSName.MATRIX, CosObjects.matrix(gradient.transform()));
        pattern.setItem(COSName.SHADING, shading);
        return file.add(pattern);
    }

    private COSArray coordinates() {
        COSArray coordinates = new COSArray();
        for (double offset : new double[] {from, to}) {
            if (gradient.course() instanceof Gradient.Linear line) {
                coordinates.addAll(
                        CosObjects.numbers(at(offset, line.x1(), line.x2()), at(offset, line.y1(), line.y2())));
            } else if (gradient.course() instanceof Gradient.Radial circles) {
                coordinates.addAll(CosObjects.numbers(
                        at(offset, circles.focusX(), circles.x()),
                        at(offset, circles.focusY(), circles.y()),
                        Math.max(0, at(offset, circles.focusRadius(), circles.radius()))));
            }
        }
        return coordinates;
    }

    private static double at(double offset, double start, double end) {
        return start + offset * (end - start);
    }

    /** Returns the function from an offset between 0 and 1 to its colour. */
    private COSDictionary ramp() {
        List<Gradient.Stop> stops = gradient.stops();
        int count = stops.size() - 1;
        double[] bounds = new double[count - 1];
        for (int i = 1; i < count; i++) {
            double earliest = (i > 1 ? bounds[i - 2] : 0) + LEAST_STEP;
            bounds[i - 1] = Math.min(Math.max(stops.get(i).offset(), earliest), 1 - (count - i) * LEAST_STEP);
        }
        return ColourFunctions.joined(
                bounds,
                i -> ColourFunctions.through(
                        colours.ramp(stops.get(i).colour(), stops.get(i + 1).colour())));
    }

    private COSDictionary cycles(int ramp) {
        double first = Math.floor(from);
        int count = (int) (to - first);
        COSArray pieces = new COSArray();
        double[] bounds = new double[count - 1];
        double[] ranges = new double[2 * count];
        for (int i = 0; i < count; i++) {
            boolean backwards = gradient.spread() == Gradient.Spread.REFLECT && (first + i) % 2 != 0;
            pieces.add(CosObjects.reference(ramp));
            ranges[backwards ? 2 * i : 2 * i + 1] = 1;
            if (i > 0) {
                bounds[i - 1] = first + i;
            }
        }
        return ColourFunctions.stitched(first, to, pieces, bounds, ranges);
    }
}
