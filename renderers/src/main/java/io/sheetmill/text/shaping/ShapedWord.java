package io.sheetmill.text.shaping;

import io.sheetmill.text.font.FontFace;
import java.awt.font.GlyphVector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The glyphs of a word or a part of one, in one font face and in reading order. Lengths are in ems. */
public final class ShapedWord {
    public static final int KERNING = 1;
    public static final int LIGATURES = 2;
    public static final int RIGHT_TO_LEFT = 4;
    static final int JOINS_BEFORE = 8;
    static final int JOINS_AFTER = 16;

    /** The Arabic stroke that any letter joins. It stands for a neighbour that is shaped apart. */
    private static final String TATWEEL = "\u0640";

    /** The JDK pads its result with glyph codes from here up. */
    private static final int INVISIBLE = 0xfffe;

    final FontFace face;
    final int features;

    /** The character before the text, which it is kerned against; or 0. */
    final char lead;

    final char[] text;

    /** What that kerning adds to the advance of the glyph before. */
    public final float leadKerning;

    public final int[] ids;
    public final float[] advances;
    public final String[] texts;

    /** Where each glyph's letter starts in the text. An accent has the place of its letter. */
    public final int[] places;

    /** How far each glyph lies from the cursor, as x and y in turn; null if all lie on it. */
    public final float @Nullable [] offsets;

    private record PlacedGlyph(int id, int place, float advance, float dx, float dy) {}

    ShapedWord(FontFace face, int features, char lead, char[] text) {
        this.face = face;
        this.features = features;
        this.lead = lead;
        this.text = text;
        String own = String.valueOf(text);
        List<PlacedGlyph> glyphs = lead == 0 ? List.of() : shape(face, features, lead + own);
        // A lead that has merged with the text into a ligature is of no use, as it has already been set alone.
        boolean led = glyphs.size() > 1 && glyphs.get(0).place == 0 && glyphs.get(1).place == 1;
        leadKerning = led ? (float) (glyphs.get(0).advance - face.advance(glyphs.get(0).id)) : 0;
        glyphs = led ? glyphs.subList(1, glyphs.size()) : shape(face, features, own);
        int shift = led ? 1 : 0;
        int count = glyphs.size();
        ids = new int[count];
        advances = new float[count];
        texts = new String[count];
        places = new int[count];
        float[] moves = new float[2 * count];
        boolean moved = false;
        int covered = 0;
        for (int i = 0; i < count; i++) {
            PlacedGlyph glyph = glyphs.get(i);
            int end = i + 1 < count ? Math.max(covered, glyphs.get(i + 1).place - shift) : text.length;
            ids[i] = glyph.id;
            advances[i] = glyph.advance;
            texts[i] = own.substring(covered, end);
            places[i] = i > 0 && CharacterClasses.clings(own.codePointAt(glyph.place - shift))
                    ? places[i - 1]
                    : glyph.place - shift;
            moves[2 * i] = glyph.dx;
            moves[2 * i + 1] = glyph.dy;
            moved |= glyph.dx != 0 || glyph.dy != 0;
            covered = end;
        }
        offsets = moved ? moves : null;
    }

    /** The JDK gives only positions, from left to right. A glyph with no advance of its own is an accent, off the cursor. */
    private static List<PlacedGlyph> shape(FontFace face, int features, String text) {
        boolean rightToLeft = (features & RIGHT_TO_LEFT) != 0;
        String before = (features & JOINS_BEFORE) != 0 ? TATWEEL : "";
        String after = (features & JOINS_AFTER) != 0 ? TATWEEL : "";
        GlyphVector vector =
                face.shape(before, text, after, (features & KERNING) != 0, (features & LIGATURES) != 0, rightToLeft);
        int count = vector.getNumGlyphs();
        int[] ids = vector.getGlyphCodes(0, count, null);
        float[] points = vector.getGlyphPositions(0, count + 1, null);
        List<PlacedGlyph> glyphs = new ArrayList<>(count);
        float em = FontFace.SHAPING_SIZE;
        float cursor = 0;
        for (int i = 0; i < count; i++) {
            if (ids[i] < INVISIBLE) {
                float next = cursor;
                if (face.advance(ids[i]) != 0) {
                    int following = i + 1;
                    while (following < count && (ids[following] >= INVISIBLE || face.advance(ids[following]) == 0)) {
                        following++;
                    }
                    next = points[2 * following];
                }
                int place = vector.getGlyphCharIndex(i);
                glyphs.add(new PlacedGlyph(
                        ids[i], place, (next - cursor) / em, (points[2 * i] - cursor) / em, points[2 * i + 1] / em));
                cursor = next;
            }
        }
        if (rightToLeft) {
            Collections.reverse(glyphs);
        }
        return glyphs;
    }
}
