package io.sheetmill.text.font;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import java.awt.FontFormatException;
import java.io.EOFException;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A TrueType or OpenType font that a document embeds, under a family name of the document's choosing. */
public final class InlineFont {
    /** The faces in use, by content, so that jobs with one template hold one temporary file between them. */
    private static final Map<Long, WeakReference<FontFace>> FACES = new HashMap<>();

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
            FontFace face = faceOf(tables);
            return List.of(new FontEntry(List.of(family), List.of(), tables.style(), () -> face));
        } catch (IOException | FontFormatException failure) {
            problems.warn(
                    origin,
                    "cannot use the embedded font " + Problem.quote(family) + ": " + failure.getMessage(),
                    "embed a TrueType or OpenType file, or put one beside the template");
            return List.of();
        }
    }

    private FontFace faceOf(FontTables tables) throws IOException, FontFormatException {
        long fingerprint = FontTables.fingerprint(tables.fingerprint(), file);
        synchronized (FACES) {
            WeakReference<FontFace> known = FACES.get(fingerprint);
            FontFace face = known == null ? null : known.get();
            if (face == null) {
                AwtFont loaded = AwtFont.of(file);
                face = new FontFace(
                        loaded, loaded.font().getPSName(), tables.metrics(), fingerprint, file::clone, () -> {});
                FACES.values().removeIf(each -> each.refersTo(null));
                FACES.put(fingerprint, new WeakReference<>(face));
            }
            return face;
        }
    }

    private ByteBuffer slice(long offset, int length) throws IOException {
        if (offset < 0 || offset + length > file.length) {
            throw new EOFException("it is cut short, or is not a font");
        }
        return ByteBuffer.wrap(file).slice((int) offset, length);
    }
}
