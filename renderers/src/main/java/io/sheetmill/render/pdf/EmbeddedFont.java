package io.sheetmill.render.pdf;

import io.sheetmill.scene.Typeface;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/**
 * One typeface in one document.
 *
 * <p>Pages are made apart, so two of them may give one glyph different meanings, as a font does that draws a space and
 * a no-break space alike. Then the later page gets a new font dictionary, with another map to Unicode and the same
 * glyphs behind it.
 */
final class EmbeddedFont {
    /** A font dictionary that waits for the subset's name, and its map to Unicode. */
    private record Reading(int object, int toUnicode) {}

    private final Typeface typeface;
    private final PdfFile file;
    private final BitSet glyphs = new BitSet();
    private final List<Reading> readings = new ArrayList<>();
    private GlyphTable meanings;
    private int object;

    EmbeddedFont(Typeface typeface, PdfFile file) {
        this.typeface = typeface;
        this.file = file;
        this.meanings = new GlyphTable(typeface);
        this.object = file.reserve();
    }

    /** Returns the number of a font dictionary that will have the glyphs of {@code used}, with their meanings. */
    int objectFor(GlyphTable used) throws IOException {
        if (!meanings.agreesWith(used)) {
            closeReading();
            meanings = new GlyphTable(typeface);
            object = file.reserve();
        }
        meanings.addAll(used);
        return object;
    }

    void finish() throws IOException {
        closeReading();
        FontSubset subset = new FontSubset(typeface, glyphs);
        int descendant = subset.write(file);
        for (Reading reading : readings) {
            COSDictionary entries = Cos.dictionary(COSName.FONT, COSName.TYPE0);
            entries.setName(COSName.BASE_FONT, subset.name());
            entries.setItem(COSName.ENCODING, COSName.IDENTITY_H);
            entries.setItem(COSName.DESCENDANT_FONTS, Cos.array(Cos.reference(descendant)));
            entries.setItem(COSName.TO_UNICODE, Cos.reference(reading.toUnicode));
            file.put(reading.object, entries);
        }
    }

    private void closeReading() throws IOException {
        for (int glyph : meanings.glyphs()) {
            glyphs.set(glyph);
        }
        readings.add(new Reading(object, file.addDeflated(new COSDictionary(), ToUnicode.of(meanings))));
    }
}
