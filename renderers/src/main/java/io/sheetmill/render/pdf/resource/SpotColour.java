package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.pdf.colour.CmykLookupTable;
import io.sheetmill.render.pdf.syntax.CosObjects;
import io.sheetmill.render.pdf.syntax.PdfFile;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Fingerprint;
import java.io.IOException;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/**
 * A named ink with a printing plate of its own: a PDF Separation colour space.
 *
 * @param alternate what stands in for it on a device without that plate
 */
public record SpotColour(String name, Colour.Inks alternate) implements PdfResource {
    /** Marks every plate. */
    public static final SpotColour ALL = new SpotColour("All", new Colour.Inks(1, 1, 1, 1));

    public static final SpotColour DIE_CUT = new SpotColour("die-cut", new Colour.Inks(0, 1, 0, 0));

    @Override
    public Kind kind() {
        return Kind.COLOUR_SPACE;
    }

    @Override
    public long fingerprint() {
        return new Fingerprint("spot").add(name).value();
    }

    @Override
    public int write(PdfFile file, ResourceStore store) throws IOException {
        COSDictionary tint = ColourFunctions.between(
                new double[CmykLookupTable.INKS],
                new double[] {alternate.cyan(), alternate.magenta(), alternate.yellow(), alternate.black()});
        return file.add(CosObjects.array(COSName.SEPARATION, COSName.getPDFName(name), COSName.DEVICECMYK, tint));
    }
}
