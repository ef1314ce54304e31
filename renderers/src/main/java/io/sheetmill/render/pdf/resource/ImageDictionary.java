package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.pdf.colour.ColourModel;
import io.sheetmill.render.pdf.syntax.CosObjects;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** The entries that the dictionary of every PDF image has, however the image is encoded. */
public record ImageDictionary(int width, int height, boolean smooth) {
    COSDictionary entries(ColourModel colours, COSName filter) {
        COSDictionary entries = CosObjects.dictionary(COSName.XOBJECT, COSName.IMAGE);
        entries.setInt(COSName.WIDTH, width);
        entries.setInt(COSName.HEIGHT, height);
        entries.setName(COSName.COLORSPACE, colours.space().name());
        entries.setInt(COSName.BITS_PER_COMPONENT, Byte.SIZE);
        entries.setItem(COSName.FILTER, filter);
        if (smooth) {
            entries.setBoolean(COSName.INTERPOLATE, true);
        }
        return entries;
    }
}
