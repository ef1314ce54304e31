package io.sheetmill.render.pdf;

import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** What every image says about itself, however it is encoded. */
record ImageHeader(int width, int height, boolean smooth) {
    COSDictionary entries(ColourModel colours, COSName filter) {
        COSDictionary entries = Cos.dictionary(COSName.XOBJECT, COSName.IMAGE);
        entries.setInt(COSName.WIDTH, width);
        entries.setInt(COSName.HEIGHT, height);
        entries.setName(COSName.COLORSPACE, colours.space());
        entries.setInt(COSName.BITS_PER_COMPONENT, Byte.SIZE);
        entries.setItem(COSName.FILTER, filter);
        if (smooth) {
            entries.setBoolean(COSName.INTERPOLATE, true);
        }
        return entries;
    }
}
