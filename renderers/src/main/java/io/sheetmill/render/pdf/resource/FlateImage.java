package io.sheetmill.render.pdf.resource;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.render.pdf.colour.ColourModel;
import io.sheetmill.render.pdf.colour.DeviceColours;
import io.sheetmill.render.pdf.syntax.CosObjects;
import io.sheetmill.render.pdf.syntax.PdfFile;
import io.sheetmill.scene.Pixels;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.ObjIntConsumer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/**
 * A PDF image whose pixels are compressed without loss, and wait in an {@link ImageSpool} to be written.
 *
 * @param alpha the soft mask; null if every pixel is opaque
 */
public record FlateImage(
        long fingerprint,
        ImageDictionary header,
        ColourModel colours,
        PdfFile.Data samples,
        PdfFile.@Nullable Data alpha)
        implements PdfResource {
    private static final int LEVEL = 3;
    private static final int BUFFER_BYTES = 1 << 14;

    /** PNG's filter that stores each byte as its difference from the one above. */
    private static final int UP = 2;

    private static final int PNG_PREDICTORS = 10;

    /**
     * Compresses pixels into the spool.
     *
     * @param grainy whether they are a photograph's, in which looking for repeats takes most of the time and finds few
     */
    public static FlateImage encode(
            long fingerprint, Pixels pixels, boolean smooth, boolean grainy, ColourModel colours, ImageSpool spool) {
        int width = pixels.width();
        int height = pixels.height();
        int[] straight = new int[width];
        PdfFile.Data samples = deflate(width * colours.space().channels(), height, grainy, spool, (row, y) -> {
            straighten(pixels, y, straight);
            colours.convert(straight, row);
        });
        PdfFile.Data alpha = pixels.isOpaque()
                ? null
                : deflate(width, height, false, spool, (row, y) -> {
                    for (int x = 0; x < width; x++) {
                        row[x] = (byte) (pixels.argb()[y * width + x] >>> 24);
                    }
                });
        return new FlateImage(fingerprint, new ImageDictionary(width, height, smooth), colours, samples, alpha);
    }

    /**
     * Undoes the premultiplication of a row. Readers smooth colour and opacity apart, so a clear pixel takes the colour
     * of a neighbour that shows: left black, it would darken the edge.
     */
    private static void straighten(Pixels pixels, int y, int[] row) {
        int[] argb = pixels.argb();
        int width = pixels.width();
        for (int x = 0, at = y * width; x < width; x++, at++) {
            int pixel = argb[at];
            if (pixel == 0) {
                pixel = moreOpaque(x > 0 ? argb[at - 1] : 0, x + 1 < width ? argb[at + 1] : 0);
                pixel = moreOpaque(pixel, y > 0 ? argb[at - width] : 0);
                pixel = moreOpaque(pixel, y + 1 < pixels.height() ? argb[at + width] : 0);
            }
            row[x] = Pixels.straight(pixel);
        }
    }

    private static int moreOpaque(int one, int other) {
        return one >>> 24 >= other >>> 24 ? one : other;
    }

    private static PdfFile.Data deflate(
            int rowBytes, int height, boolean grainy, ImageSpool spool, ObjIntConsumer<byte[]> sampleRow) {
        ImageSpool.Entry entry = spool.newEntry();
        Deflater deflater = new Deflater(LEVEL);
        deflater.setStrategy(grainy ? Deflater.HUFFMAN_ONLY : Deflater.DEFAULT_STRATEGY);
        try (OutputStream out = new DeflaterOutputStream(entry.output(), deflater, BUFFER_BYTES)) {
            byte[] row = new byte[rowBytes];
            byte[] above = new byte[rowBytes];
            byte[] predicted = new byte[1 + rowBytes];
            predicted[0] = UP;
            for (int y = 0; y < height; y++) {
                sampleRow.accept(row, y);
                for (int i = 0; i < rowBytes; i++) {
                    predicted[1 + i] = (byte) (row[i] - above[i]);
                }
                out.write(predicted);
                System.arraycopy(row, 0, above, 0, rowBytes);
            }
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        } finally {
            deflater.end();
        }
        return entry;
    }

    @Override
    public Kind kind() {
        return Kind.X_OBJECT;
    }

    @Override
    public boolean usesTransparency() {
        return alpha != null;
    }

    @Override
    public int write(PdfFile file, ResourceStore store) throws IOException {
        COSDictionary entries = entries(colours);
        if (alpha != null) {
            entries.setItem(COSName.SMASK, CosObjects.reference(file.addStream(entries(DeviceColours.GREY), alpha)));
        }
        return file.addStream(entries, samples);
    }

    private COSDictionary entries(ColourModel model) {
        COSDictionary prediction = new COSDictionary();
        prediction.setInt(COSName.PREDICTOR, PNG_PREDICTORS + UP);
        prediction.setInt(COSName.COLORS, model.space().channels());
        prediction.setInt(COSName.COLUMNS, header.width());
        COSDictionary entries = header.entries(model, COSName.FLATE_DECODE);
        entries.setItem(COSName.DECODE_PARMS, prediction);
        return entries;
    }
}
