package io.sheetmill.render.pdf.font;

import io.sheetmill.render.pdf.syntax.PdfFile;
import io.sheetmill.scene.Typeface;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A TrueType font that FontBox has cut down to the glyphs in use, with their hints. */
final class TrueTypeSubset {
    /** The tables that PDF asks for. */
    private static final List<String> TABLES =
            List.of("head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm");

    private static final int COLLECTION_TAG = 0x74746366; // ttcf
    private static final int COMPACT_TAG = 0x4f54544f; // OTTO
    private static final int FIRST_FACE_OFFSET = 12;

    private final byte[] program;
    private final byte[] glyphMap;

    private TrueTypeSubset(TrueTypeFont font, int[] glyphs) throws IOException {
        TTFSubsetter subsetter = new TTFSubsetter(font, TABLES);
        Set<Integer> wanted = Arrays.stream(glyphs).boxed().collect(Collectors.toSet());
        subsetter.addGlyphIds(wanted);
        ByteBuffer map = ByteBuffer.allocate(Short.BYTES * (glyphs[glyphs.length - 1] + 1));
        for (Map.Entry<Integer, Integer> newToOld : subsetter.getGIDMap().entrySet()) {
            if (wanted.contains(newToOld.getValue())) {
                map.putShort(
                        Short.BYTES * newToOld.getValue(), newToOld.getKey().shortValue());
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        subsetter.writeToStream(out);
        this.program = out.toByteArray();
        this.glyphMap = map.array();
    }

    /**
     * Cuts a face down to {@code glyphs}, which are in rising order.
     *
     * @return nothing if FontBox cannot: the face is not TrueType, or lacks a table that drawing can do without
     */
    static Optional<TrueTypeSubset> of(Typeface typeface, int[] glyphs) {
        byte[] file = typeface.readFile();
        ByteBuffer header = ByteBuffer.wrap(file);
        boolean isCollection = header.getInt(0) == COLLECTION_TAG;
        if (header.getInt(isCollection ? header.getInt(FIRST_FACE_OFFSET) : 0) == COMPACT_TAG) {
            return Optional.empty();
        }
        // Both read from the array, and hold nothing that needs closing.
        try {
            TrueTypeFont font = isCollection
                    ? new TrueTypeCollection(new ByteArrayInputStream(file)).getFontByName(typeface.postScriptName())
                    : new TTFParser().parse(new RandomAccessReadBuffer(file));
            return font == null ? Optional.empty() : Optional.of(new TrueTypeSubset(font, glyphs));
        } catch (IOException | UnsupportedOperationException refused) {
            // Nothing is lost but the hints: the caller embeds the very outlines that every other output draws.
            return Optional.empty();
        }
    }

    int writeProgram(PdfFile file) throws IOException {
        COSDictionary entries = new COSDictionary();
        entries.setInt(COSName.LENGTH1, program.length);
        return file.addDeflated(entries, program);
    }

    /** Writes the map from the glyphs' numbers in the whole face to those in the subset. */
    int writeGlyphMap(PdfFile file) throws IOException {
        return file.addDeflated(new COSDictionary(), glyphMap);
    }
}
