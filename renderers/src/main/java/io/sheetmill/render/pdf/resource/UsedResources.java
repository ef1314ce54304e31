package io.sheetmill.render.pdf.resource;

import io.sheetmill.render.pdf.font.UsedGlyphs;
import io.sheetmill.scene.Typeface;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The resources and glyphs that one content stream refers to, in order of first use. Fixed once it is finished. */
public final class UsedResources {
    private final Map<Long, PdfResource> named = new LinkedHashMap<>();
    private final List<UsedGlyphs> fonts = new ArrayList<>();
    private boolean transparency;

    /** Notes the use of {@code resource}, and returns the fingerprint that names it. */
    public long add(PdfResource resource) {
        long name = resource.fingerprint();
        if (named.putIfAbsent(name, resource) == null) {
            transparency |= resource.usesTransparency();
        }
        return name;
    }

    /** Returns the glyphs of {@code typeface} that are in use, for adding to. */
    public UsedGlyphs font(Typeface typeface) {
        UsedGlyphs table = find(typeface.fingerprint());
        if (table == null) {
            table = new UsedGlyphs(typeface);
            fonts.add(table);
        }
        return table;
    }

    /** Adds all of {@code other}, unless it gives another meaning to a glyph; tells whether it did. */
    public boolean merge(UsedResources other) {
        for (UsedGlyphs theirs : other.fonts) {
            UsedGlyphs ours = find(theirs.name());
            if (ours != null && !ours.agreesWith(theirs)) {
                return false;
            }
        }
        for (UsedGlyphs theirs : other.fonts) {
            font(theirs.typeface()).addAll(theirs);
        }
        for (PdfResource resource : other.named.values()) {
            add(resource);
        }
        return true;
    }

    Collection<PdfResource> named() {
        return named.values();
    }

    List<UsedGlyphs> fonts() {
        return fonts;
    }

    public boolean usesTransparency() {
        return transparency;
    }

    int weight() {
        long weight = 200;
        for (PdfResource resource : named.values()) {
            weight += resource.weight();
        }
        for (UsedGlyphs font : fonts) {
            weight += font.weight();
        }
        return (int) Math.min(weight, Integer.MAX_VALUE / 2);
    }

    private @Nullable UsedGlyphs find(long name) {
        for (int i = 0; i < fonts.size(); i++) {
            if (fonts.get(i).name() == name) {
                return fonts.get(i);
            }
        }
        return null;
    }
}
