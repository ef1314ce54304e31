package io.sheetmill.text.font;

import java.util.List;
import java.util.Set;

/** Knows which font family can replace one that is missing or generic. */
final class FontSubstitutes {
    private static final Set<String> GENERIC = Set.of(
            "",
            "sans",
            "sansserif",
            "serif",
            "mono",
            "monospace",
            "cursive",
            "fantasy",
            "systemui",
            "uisansserif",
            "uiserif",
            "uimonospace");

    private static final List<String> MONOSPACE_MARKS =
            List.of("mono", "courier", "consol", "menlo", "monaco", "typewriter");

    /** Families whose letters have the same widths, so that lines break in the same places. */
    private static final List<List<String>> SAME_METRICS = List.of(
            List.of("Arial", "Liberation Sans", "Arimo", "Helvetica", "Nimbus Sans", "TeX Gyre Heros"),
            List.of("Arial Narrow", "Liberation Sans Narrow", "Helvetica Narrow", "Nimbus Sans Narrow"),
            List.of("Times New Roman", "Liberation Serif", "Tinos", "Times", "Nimbus Roman", "TeX Gyre Termes"),
            List.of("Courier New", "Liberation Mono", "Cousine", "Courier", "Nimbus Mono PS", "TeX Gyre Cursor"),
            List.of("Calibri", "Carlito"),
            List.of("Cambria", "Caladea"),
            List.of("Georgia", "Gelasio"),
            List.of("Palatino", "Palatino Linotype", "Book Antiqua", "P052", "TeX Gyre Pagella"),
            List.of("ITC Avant Garde Gothic", "Century Gothic", "URW Gothic", "TeX Gyre Adventor"),
            List.of("ITC Bookman", "Bookman Old Style", "URW Bookman", "TeX Gyre Bonum"),
            List.of("Century Schoolbook", "New Century Schoolbook", "C059", "TeX Gyre Schola"),
            List.of("Bitstream Vera Sans", BundledFonts.SANS),
            List.of("Bitstream Vera Serif", BundledFonts.SERIF),
            List.of("Bitstream Vera Sans Mono", BundledFonts.MONO));

    /** What PostScript names add to a family's, as in ArialMT and TimesNewRomanPS-BoldMT. */
    private static final List<String> SUFFIXES = List.of("mt", "italic", "oblique", "bold", "regular", "ps");

    private FontSubstitutes() {}

    static boolean isGeneric(String family) {
        return GENERIC.contains(FontIndex.key(family));
    }

    static List<String> withSameMetrics(String family) {
        String key = stem(family);
        return SAME_METRICS.stream()
                .filter(group -> group.stream().map(FontSubstitutes::stem).anyMatch(key::equals))
                .findFirst()
                .orElse(List.of());
    }

    /** Returns the bundled family of the kind that a name suggests. */
    static String bundled(String family) {
        String key = FontIndex.key(family).replace("monotype", "");
        if (key.endsWith("code") || MONOSPACE_MARKS.stream().anyMatch(key::contains)) {
            return BundledFonts.MONO;
        }
        boolean serif = (key.contains("serif") || key.contains("times")) && !key.contains("sans");
        return serif ? BundledFonts.SERIF : BundledFonts.SANS;
    }

    private static String stem(String family) {
        String key = FontIndex.key(family);
        for (String suffix : SUFFIXES) {
            if (key.endsWith(suffix)) {
                key = key.substring(0, key.length() - suffix.length());
            }
        }
        return key;
    }
}
