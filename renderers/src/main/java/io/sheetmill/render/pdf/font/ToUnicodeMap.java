package io.sheetmill.render.pdf.font;

import io.sheetmill.render.pdf.syntax.PdfTokenBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Writes the character map by which a reader searches and copies text. */
final class ToUnicodeMap {
    private static final int MOST_IN_A_BLOCK = 100;
    private static final String HEAD = """
            /CIDInit/ProcSet findresource begin 12 dict begin begincmap
            /CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def
            /CMapName/Adobe-Identity-UCS def/CMapType 2 def
            1 begincodespacerange<0000><FFFF>endcodespacerange
            """;
    private static final String TAIL = "endcmap CMapName currentdict/CMap defineresource pop end end\n";

    private ToUnicodeMap() {}

    static byte[] of(UsedGlyphs meanings) {
        HexFormat hex = HexFormat.of().withUpperCase();
        List<String> lines = new ArrayList<>();
        for (int glyph : meanings.glyphs()) {
            byte[] text = meanings.textOf(glyph).getBytes(StandardCharsets.UTF_16BE);
            if (text.length > 0) {
                lines.add('<' + hex.toHexDigits((short) glyph) + "><" + hex.formatHex(text) + ">\n");
            }
        }
        PdfTokenBuffer out = new PdfTokenBuffer(1024).raw(HEAD);
        for (int from = 0; from < lines.size(); from += MOST_IN_A_BLOCK) {
            List<String> block = lines.subList(from, Math.min(from + MOST_IN_A_BLOCK, lines.size()));
            out.integer(block.size())
                    .operator("beginbfchar")
                    .raw(String.join("", block))
                    .operator("endbfchar");
        }
        return out.raw(TAIL).toBytes();
    }
}
