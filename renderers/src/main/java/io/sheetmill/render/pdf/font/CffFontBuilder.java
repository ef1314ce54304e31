package io.sheetmill.render.pdf.font;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Typeface;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Builds a CID-keyed font in the Compact Font Format (Adobe Technical Note 5176) from a typeface's outlines. */
final class CffFontBuilder {
    private static final byte[] HEADER = {1, 0, 4, 4};
    private static final int FIRST_OWN_STRING = 391;
    private static final int INTEGER = 29;

    private static final int FONT_BOX = 5;
    private static final int CHARSET = 15;
    private static final int CHAR_STRINGS = 17;
    private static final int PRIVATE = 18;
    private static final int NOMINAL_WIDTH = 21;
    private static final int REGISTRY_ORDERING_SUPPLEMENT = 0x0c1e;
    private static final int CID_COUNT = 0x0c22;
    private static final int FONT_DICTIONARIES = 0x0c24;
    private static final int FONT_DICTIONARY_SELECT = 0x0c25;

    private CffFontBuilder() {}

    /** Returns a font of {@code glyphs}, which rise from 0 and become the CIDs. */
    static byte[] of(String name, Typeface typeface, int[] glyphs, Box bounds) {
        byte[][] programs = new byte[glyphs.length][];
        for (int i = 0; i < glyphs.length; i++) {
            programs[i] = Type2CharString.of(typeface.outline(glyphs[i]), UsedGlyphs.widthOf(typeface, glyphs[i]));
        }
        byte[] charStrings = index(programs);
        byte[] description = joined(
                entry(REGISTRY_ORDERING_SUPPLEMENT, FIRST_OWN_STRING, FIRST_OWN_STRING + 1, 0),
                entry(CID_COUNT, glyphs[glyphs.length - 1] + 1),
                entry(FONT_BOX, (int) bounds.x(), (int) bounds.y(), (int) bounds.right(), (int) bounds.bottom()));
        byte[] charset = charset(glyphs);
        byte[] select = select(glyphs);
        byte[] hints = entry(NOMINAL_WIDTH, 0);
        // Numbers in dictionaries all take five bytes, so the length of the head does not depend on the offsets in it.
        int charsetAt = head(name, description, 0, 0, 0, 0).length;
        int selectAt = charsetAt + charset.length;
        int charStringsAt = selectAt + select.length;
        int hintsAt = charStringsAt + charStrings.length;
        return joined(
                head(name, description, charsetAt, selectAt, charStringsAt, hintsAt + hints.length),
                charset,
                select,
                charStrings,
                hints,
                index(entry(PRIVATE, hints.length, hintsAt)));
    }

    private static byte[] head(
            String name, byte[] description, int charsetAt, int selectAt, int charStringsAt, int dictionariesAt) {
        byte[] top = joined(
                description,
                entry(CHARSET, charsetAt),
                entry(FONT_DICTIONARY_SELECT, selectAt),
                entry(CHAR_STRINGS, charStringsAt),
                entry(FONT_DICTIONARIES, dictionariesAt));
        byte[] noSubroutines = new byte[Short.BYTES];
        return joined(HEADER, index(ascii(name)), index(top), index(ascii("Adobe"), ascii("Identity")), noSubroutines);
    }

    /** Lists the CID of each glyph but the first, in format 0. */
    private static byte[] charset(int[] glyphs) {
        ByteBuffer charset =
                ByteBuffer.allocate(Short.BYTES * glyphs.length - 1).put((byte) 0);
        for (int i = 1; i < glyphs.length; i++) {
            charset.putShort((short) glyphs[i]);
        }
        return charset.array();
    }

    /** Gives all glyphs to the one font dictionary, as a single range in format 3. */
    private static byte[] select(int[] glyphs) {
        return new byte[] {3, 0, 1, 0, 0, 0, (byte) (glyphs.length >> 8), (byte) glyphs.length};
    }

    private static byte[] entry(int key, int... values) {
        ByteBuffer entry = ByteBuffer.allocate(5 * values.length + (key > 0xff ? 2 : 1));
        for (int value : values) {
            entry.put((byte) INTEGER).putInt(value);
        }
        return (key > 0xff ? entry.putShort((short) key) : entry.put((byte) key)).array();
    }

    private static byte[] index(byte[]... items) {
        ByteBuffer offsets = ByteBuffer.allocate(3 + Integer.BYTES * (items.length + 1));
        int offset = 1;
        offsets.putShort((short) items.length).put((byte) Integer.BYTES).putInt(offset);
        for (byte[] item : items) {
            offset += item.length;
            offsets.putInt(offset);
        }
        return joined(offsets.array(), joined(items));
    }

    private static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            out.writeBytes(part);
        }
        return out.toByteArray();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
