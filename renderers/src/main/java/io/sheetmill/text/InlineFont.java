package io.sheetmill.text;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** A TrueType or OpenType font that a document holds, under a name of the document's choosing. */
public final class InlineFont {
    private final String family;
    private final byte[] file;
    private final Origin origin;

    public InlineFont(String family, byte[] file, Origin origin) {
        this.family = family;
        this.file = file.clone();
        this.origin = origin;
    }

    /** Returns its face; or none, with a warning. */
    List<FontEntry> entries(Problems problems) {
        try {
            FontTables tables = FontTables.read(this::slice).get(0);
            Font font = PlatformFonts.load(() -> Font.createFonts(new ByteArrayInputStream(file))[0]);
            FontFace face = new FontFace(font, font.getPSName(), tables.metrics(), tables.fingerprint(), file::clone);
            return List.of(new FontEntry(List.of(family), List.of(), tables.style(), () -> face));
        } catch (IOException | FontFormatException failure) {
            problems.warn(
                    origin,
                    "cannot use the embedded font " + Problem.quote(family) + ": " + failure.getMessage(),
                    "embed a TrueType or OpenType file, or put one beside the template");
            return List.of();
        }
    }

    private ByteBuffer slice(long offset, int length) throws IOException {
        if (offset < 0 || offset + length > file.length) {
            throw new EOFException("it is cut short, or is not a font");
        }
        return ByteBuffer.wrap(file).slice((int) offset, length);
    }
}
