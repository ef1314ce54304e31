package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.pdf.colour.ColourModel;
import io.sheetmill.render.pdf.colour.DeviceColours;
import io.sheetmill.render.pdf.syntax.PdfFile;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Fingerprint;
import java.io.IOException;
import org.apache.pdfbox.cos.COSName;

/** A PDF image that embeds a JPEG without decoding it. */
public record JpegImage(Bitmap bitmap, boolean smooth, long bytesIfShrunk) implements PdfResource {
    @Override
    public Kind kind() {
        return Kind.X_OBJECT;
    }

    @Override
    public int weight() {
        return 200 + bitmap.heldBytes();
    }

    @Override
    public long fingerprint() {
        return new Fingerprint("jpeg").add(bitmap).add(smooth).value();
    }

    @Override
    public int write(PdfFile file, ResourceStore store) throws IOException {
        ColourModel colours = bitmap.encoding() == Bitmap.Encoding.GREY_JPEG ? DeviceColours.GREY : DeviceColours.RGB;
        ImageDictionary header = new ImageDictionary(bitmap.width(), bitmap.height(), smooth);
        byte[] jpeg = bitmap.readFile();
        store.noteImage(jpeg.length, bytesIfShrunk);
        return file.addStream(header.entries(colours, COSName.DCT_DECODE), jpeg);
    }
}
