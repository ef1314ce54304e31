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
public final class FormXObject implements PdfResource {
    private final ContentStream content;
    private final Box bounds;
    private final boolean isolated;
    private final long fingerprint;

    private FormXObject(ContentStream content, Box bounds, boolean isolated) {
        this.content = content.deflated();
        // A reader cuts a form off at its bounds, which must not shave the soft edge of what touches them.
        this.bounds = bounds.grown(Math.max(bounds.width(), bounds.height()) / 16);
        this.isolated = isolated;
        this.fingerprint = new Fingerprint("form")
                .add(this.content)
                .add(bounds)
                .add(isolated)
                .value();
    }

    /** Returns a form that draws just as its content would in its place. */
    public static FormXObject of(ContentStream content, Box bounds) {
        return new FormXObject(content, bounds, false);
    }

    /** Returns a form that is drawn on a transparent ground, and then laid on the page as a whole. */
    public static FormXObject isolated(ContentStream content, Box bounds) {
        return new FormXObject(content, bounds, true);
    }

    public static COSDictionary transparencyGroup(ColourModel colours) {
        COSDictionary group = new COSDictionary();
        group.setItem(COSName.S, COSName.TRANSPARENCY);
        group.setName(COSName.CS, colours.space());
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
    public long fingerprint() {
        return fingerprint;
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
