package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.pdf.colour.ColourModel;
import io.sheetmill.render.pdf.syntax.CosObjects;
import io.sheetmill.render.pdf.syntax.PdfFile;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Fingerprint;
import java.io.IOException;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** A PDF form XObject: content that is stored once and drawn by name. */
public record FormXObject(ContentStream content, Box bounds, boolean isolated, long fingerprint)
        implements PdfResource {
    private static FormXObject of(ContentStream content, Box bounds, boolean isolated) {
        ContentStream stored = content.deflated();
        long print =
                new Fingerprint("form").add(stored).add(bounds).add(isolated).value();
        // A reader cuts a form off at its bounds, which must not shave the soft edge of what touches them.
        return new FormXObject(stored, bounds.grown(Math.max(bounds.width(), bounds.height()) / 16), isolated, print);
    }

    /** Returns a form that draws just as its content would in its place. */
    public static FormXObject of(ContentStream content, Box bounds) {
        return of(content, bounds, false);
    }

    /** Returns a form that is drawn on a transparent ground, and then laid on the page as a whole. */
    public static FormXObject isolated(ContentStream content, Box bounds) {
        return of(content, bounds, true);
    }

    public static COSDictionary transparencyGroup(ColourModel colours) {
        COSDictionary group = new COSDictionary();
        group.setItem(COSName.S, COSName.TRANSPARENCY);
        group.setName(COSName.CS, colours.space().name());
        group.setBoolean(COSName.I, true);
        return group;
    }

    @Override
    public Kind kind() {
        return Kind.X_OBJECT;
    }

    @Override
    public boolean usesTransparency() {
        return isolated || content.resources().usesTransparency();
    }

    @Override
    public int weight() {
        return 100 + content.weight();
    }

    @Override
    public int write(PdfFile file, ResourceStore store) throws IOException {
        COSDictionary entries = CosObjects.dictionary(COSName.XOBJECT, COSName.FORM);
        entries.setItem(COSName.BBOX, CosObjects.rectangle(bounds));
        entries.setItem(COSName.RESOURCES, CosObjects.reference(store.dictionaryOf(content.resources())));
        if (isolated) {
            entries.setItem(COSName.GROUP, transparencyGroup(content.colours()));
        }
        return content.write(entries, file);
    }
}
