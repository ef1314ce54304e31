package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.pdf.colour.ColourModel;
import io.sheetmill.render.pdf.colour.DeviceColours;
import io.sheetmill.render.pdf.syntax.CosObjects;
import io.sheetmill.render.pdf.syntax.PdfFile;
import java.io.IOException;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** A PDF image that has been made from pixels. */
public record EncodedImage(
        long fingerprint, ImageDictionary header, ColourModel colours, ImageData data, long bytesIfShrunk)
        implements PdfResource {
    private static final int PNG_PREDICTORS = 10;

    @Override
    public Kind kind() {
        return Kind.X_OBJECT;
    }

    @Override
    public boolean usesTransparency() {
        return data.alpha() != null;
    }

    @Override
    public int write(PdfFile file, ResourceStore store) throws IOException {
        COSDictionary entries = data.isJpeg() ? header.entries(colours, COSName.DCT_DECODE) : deflatedEntries(colours);
        PdfFile.Data alpha = data.alpha();
        if (alpha != null) {
            entries.setItem(
                    COSName.SMASK, CosObjects.reference(file.addStream(deflatedEntries(DeviceColours.GREY), alpha)));
        }
        store.noteImage(data.length(), bytesIfShrunk);
        return file.addStream(entries, data.colours());
    }

    private COSDictionary deflatedEntries(ColourModel model) {
        COSDictionary prediction = new COSDictionary();
        prediction.setInt(COSName.PREDICTOR, PNG_PREDICTORS + ImageData.UP);
        prediction.setInt(COSName.COLORS, model.space().channels());
        prediction.setInt(COSName.COLUMNS, header.width());
        COSDictionary entries = header.entries(model, COSName.FLATE_DECODE);
        entries.setItem(COSName.DECODE_PARMS, prediction);
        return entries;
    }
}
