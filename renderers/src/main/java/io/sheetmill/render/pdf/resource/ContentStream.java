package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.pdf.colour.ColourModel;
import io.sheetmill.render.pdf.syntax.FlateCompression;
import io.sheetmill.render.pdf.syntax.PdfFile;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Fingerprinted;
import java.io.IOException;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** The finished drawing operators of a PDF page, form or pattern, with the resources that they refer to. Immutable. */
public final class ContentStream implements Fingerprinted {
    /** Less than this gains too little from compression. */
    private static final int LEAST_TO_DEFLATE = 160;

    /** The last level before zlib starts lazy matching, which takes far longer to save a few bytes. */
    private static final int LEVEL = 3;

    private final byte[] bytes;
    private final boolean deflated;
    private final UsedResources resources;
    private final ColourModel colours;
    private volatile long fingerprint;

    public ContentStream(byte[] operators, UsedResources resources, ColourModel colours) {
        this(operators, false, resources, colours);
    }

    private ContentStream(byte[] bytes, boolean deflated, UsedResources resources, ColourModel colours) {
        this.bytes = bytes;
        this.deflated = deflated;
        this.resources = resources;
        this.colours = colours;
    }

    /** Returns this as it is best stored, and with its fingerprint known, so that the writer has no work left. */
    public ContentStream deflated() {
        ContentStream stored = deflated || bytes.length < LEAST_TO_DEFLATE
                ? this
                : new ContentStream(FlateCompression.compress(bytes, LEVEL), true, resources, colours);
        stored.fingerprint = stored.findFingerprint();
        return stored;
    }

    /** Returns the array itself. */
    public byte[] bytes() {
        return bytes;
    }

    public UsedResources resources() {
        return resources;
    }

    public ColourModel colours() {
        return colours;
    }

    int weight() {
        return bytes.length + resources.weight();
    }

    /** Writes this as a stream with the given entries, and returns its number. */
    int write(COSDictionary entries, PdfFile file) throws IOException {
        if (deflated) {
            entries.setItem(COSName.FILTER, COSName.FLATE_DECODE);
        }
        return file.addStream(entries, bytes);
    }

    @Override
    public long fingerprint() {
        return fingerprint != 0 ? fingerprint : findFingerprint();
    }

    /** The bytes name every resource by its own fingerprint, which leaves only the meaning of the glyphs to add. */
    private long findFingerprint() {
        return new Fingerprint("content")
                .add(bytes)
                .addAll(resources.fonts())
                .add(colours)
                .value();
    }
}
