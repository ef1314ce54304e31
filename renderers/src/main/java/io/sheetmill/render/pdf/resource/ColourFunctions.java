package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.pdf.syntax.CosObjects;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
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
        double[] bounds = new double[colours.size() - 2];
        Arrays.setAll(bounds, i -> (i + 1) / (colours.size() - 1.0));
        return joined(bounds, i -> between(colours.get(i), colours.get(i + 1)));
    }

    /** Returns the function from 0 to 1 that passes from one piece to the next at each of {@code bounds}. */
    static COSDictionary joined(double[] bounds, IntFunction<COSDictionary> piece) {
        if (bounds.length == 0) {
            return piece.apply(0);
        }
        COSArray pieces = new COSArray();
        double[] ranges = new double[2 * (bounds.length + 1)];
        for (int i = 0; i <= bounds.length; i++) {
            pieces.add(piece.apply(i));
            ranges[2 * i + 1] = 1;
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
