package io.sheetmill.render.pdf.syntax;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Transform;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSString;

/** Makes and writes the values of PDFBox's object model. Its own writer is of no use here, as it needs a whole document. */
public final class CosObjects {
    private CosObjects() {}

    public static COSDictionary dictionary(COSName type) {
        COSDictionary entries = new COSDictionary();
        entries.setItem(COSName.TYPE, type);
        return entries;
    }

    public static COSDictionary dictionary(COSName type, COSName subtype) {
        COSDictionary entries = dictionary(type);
        entries.setItem(COSName.SUBTYPE, subtype);
        return entries;
    }

    public static COSObject reference(int object) {
        return new COSObject(null, new COSObjectKey(object, 0));
    }

    public static COSString string(byte[] bytes) {
        return new COSString(bytes);
    }

    public static COSArray array(COSBase... items) {
        return new COSArray(List.of(items));
    }

    public static COSArray numbers(double... values) {
        COSArray array = new COSArray();
        for (double value : values) {
            array.add(new COSFloat((float) value));
        }
        return array;
    }

    public static COSArray rectangle(Box box) {
        return numbers(box.x(), box.y(), box.right(), box.bottom());
    }

    public static COSArray matrix(Transform m) {
        return numbers(m.a(), m.b(), m.c(), m.d(), m.e(), m.f());
    }

    public static void write(COSBase value, PdfTokenBuffer out) {
        if (value instanceof COSName name) {
            out.name(name.getName());
        } else if (value instanceof COSObject reference) {
            out.reference((int) reference.getKey().getNumber());
        } else if (value instanceof COSInteger integer) {
            out.integer(integer.longValue());
        } else if (value instanceof COSFloat number) {
            out.precise(number.floatValue());
        } else if (value instanceof COSBoolean truth) {
            out.keyword(truth.getValue() ? "true" : "false");
        } else if (value instanceof COSString string) {
            out.string(string.getBytes());
        } else if (value instanceof COSArray array) {
            out.raw('[');
            for (COSBase item : array) {
                write(item, out);
            }
            out.raw(']');
        } else {
            out.raw("<<");
            for (Map.Entry<COSName, COSBase> entry : ((COSDictionary) value).entrySet()) {
                write(entry.getValue(), out.name(entry.getKey().getName()));
            }
            out.raw(">>");
        }
    }
}
