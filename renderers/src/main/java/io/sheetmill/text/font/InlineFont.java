package io.sheetmill.text.font;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import java.awt.FontFormatException;
import java.io.IOException;
import java.util.List;

/** A TrueType or OpenType font that a document embeds, under a family name of the document's choosing. */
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
            FontTables tables = FontTables.firstIn(file);
            long fingerprint = FontTables.fingerprint(tables.fingerprint(), file);
            FontFace face = FontFace.copyOf(file, 0, null, tables.metrics(), fingerprint);
            return List.of(new FontEntry(List.of(family), List.of(), tables.style(), () -> face));
        } catch (IOException | FontFormatException failure) {
            problems.warn(
                    origin,
                    "cannot use the embedded font " + Problem.quote(family) + ": " + failure.getMessage(),
                    "embed a TrueType or OpenType file, or put one beside the template");
            return List.of();
        }
    }
}
