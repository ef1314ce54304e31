package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.pdf.syntax.CosObjects;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** Makes the PDF functions that map a number to a colour, for gradients and spot colours. */
final class ColourFunctions {
    private static final int INTERPOLATION = 2;
    private static final int STITCHING = 3;

    private ColourFunctions() {}

    /** Returns the function that runs straight from one colour at 0 to another at 1. */
    static COSDictionary between(double[] start, double[] end) {
        COSDictionary function = function(INTERPOLATION, 0, 1);
        function.setItem(COSName.C0, CosObjects.numbers(start));
        function.setItem(COSName.C1, CosObjects.numbers(end));
        function.setInt(COSName.N, 1);
        return function;
    }

    /** Returns the function that passes two or more colours at even steps from 0 to 1. */
    static COSDictionary through(List<double[]> colours) {
        int count = colours.size() - 1;
        if (count == 1) {
            return between(colours.get(0), colours.get(1));
        }
        COSArray pieces = new COSArray();
        double[] bounds = new double[count - 1];
        double[] ranges = new double[2 * count];
        for (int i = 0; i < count; i++) {
            pieces.add(between(colours.get(i), colours.get(i + 1)));
            ranges[2 * i + 1] = 1;
            if (i > 0) {
                bounds[i - 1] = i / (double) count;
            }
        }
        return stitched(0, 1, pieces, bounds, ranges);
    }

    static COSDictionary stitched(double from, double to, COSArray pieces, double[] bounds, double[] ranges) {
        COSDictionary function = function(STITCHING, from, to);
        function.setItem(COSName.FUNCTIONS, pieces);
        function.setItem(COSName.BOUNDS, CosObjects.numbers(bounds));
        function.setItem(COSName.ENCODE, CosObjects.numbers(ranges));
        return function;
    }

    private static COSDictionary function(int type, double from, double to) {
        COSDictionary function = new COSDictionary();
        function.setInt(COSName.FUNCTION_TYPE, type);
        function.setItem(COSName.DOMAIN, CosObjects.numbers(from, to));
        return function;
    }
}
