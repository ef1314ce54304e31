package io.sheetmill.render.pdf;

import io.sheetmill.scene.Typeface;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one content stream refers to, in order of first use. It does not change once that stream is finished. */
final class Resources {
    private final Map<Long, Resource> named = new LinkedHashMap<>();
    private final List<GlyphTable> fonts = new ArrayList<>();
    private boolean transparency;

    /** Notes the use of {@code resource}, and returns the fingerprint that names it. */
    long add(Resource resource) {
        long name = resource.fingerprint();
        if (named.putIfAbsent(name, resource) == null) {
            transparency |= resource.usesTransparency();
        }
        return name;
    }

    /** Returns the glyphs of {@code typeface} that are in use, for adding to. */
    GlyphTable font(Typeface typeface) {
        GlyphTable table = find(typeface.fingerprint());
        if (table == null) {
            table = new GlyphTable(typeface);
            fonts.add(table);
        }
        return table;
    }

    /** Adds all of {@code other}, unless it gives another meaning to a glyph; tells whether it did. */
    boolean merge(Resources other) {
        for (GlyphTable theirs : other.fonts) {
            GlyphTable ours = find(theirs.name());
            if (ours != null && !ours.agreesWith(theirs)) {
                return false;
            }
        }
        for (GlyphTable theirs : other.fonts) {
            font(theirs.typeface()).addAll(theirs);
        }
        for (Resource resource : other.named.values()) {
            add(resource);
        }
        return true;
    }

    Collection<Resource> named() {
        return named.values();
    }

    List<GlyphTable> fonts() {
        return fonts;
    }

    boolean usesTransparency() {
        return transparency;
    }

    int weight() {
        long weight = 200;
        for (Resource resource : named.values()) {
            weight += resource.weight();
        }
        for (GlyphTable font : fonts) {
            weight += font.weight();
        }
        return (int) Math.min(weight, Integer.MAX_VALUE / 2);
    }

    private @Nullable GlyphTable find(long name) {
        for (int i = 0; i < fonts.size(); i++) {
            if (fonts.get(i).name() == name) {
                return fonts.get(i);
            }
        }
        return null;
    }
}
