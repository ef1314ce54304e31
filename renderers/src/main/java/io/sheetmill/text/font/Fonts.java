package io.sheetmill.text.font;

import static java.util.Objects.requireNonNull;

import io.sheetmill.files.Confinement;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Chooses fonts by name and style. Safe for many threads. */
public final class Fonts {
    private record Selection(FontStack stack, List<Problem> warnings) {}

    private final FontCatalogue catalogue;
    private final FontIndex embedded;
    private final Map<FontRequest, Selection> selections = new ConcurrentHashMap<>();

    /**
     * Offers the bundled DejaVu families, the font files directly in {@code folders}, and maybe the system's. Nothing
     * is read yet, and a folder need not exist. What lies outside {@code confinement} is left out, with a warning.
     */
    public Fonts(List<Path> folders, boolean useSystemFonts, Confinement confinement) {
        this(new FontCatalogue(folders, useSystemFonts, confinement), new FontIndex(List.of(), List.of()));
    }

    private Fonts(FontCatalogue catalogue, FontIndex embedded) {
        this.catalogue = catalogue;
        this.embedded = embedded;
    }

    /** Returns these fonts with a document's own in front of them, and warns of those that cannot be read. */
    public Fonts with(List<InlineFont> fonts, Problems problems) {
        if (fonts.isEmpty()) {
            return this;
        }
        List<FontEntry> entries = new ArrayList<>();
        fonts.forEach(font -> entries.addAll(font.entries(problems)));
        return new Fonts(catalogue, new FontIndex(entries, List.of()));
    }

    /** Returns the fonts for a request, and warns, each time, of a missing first choice and of broken files. */
    public FontStack select(FontRequest request, Problems problems) {
        Selection selection = selections.get(request);
        if (selection == null) {
            selection = selections.computeIfAbsent(request, this::choose);
        }
        for (Problem warning : selection.warnings) {
            problems.report(warning);
        }
        return selection.stack;
    }

    private Selection choose(FontRequest request) {
        FaceStyle wanted = new FaceStyle(request.weight(), request.italic(), request.stretchPercent());
        List<String> families = request.families().isEmpty() ? List.of("sans-serif") : request.families();
        String first = families.get(0);
        FontEntry chosen = find(first, wanted);
        List<Problem> warnings = new ArrayList<>(catalogue.project().faults());
        if (chosen == null) {
            chosen = substitute(families, wanted);

            warnings.add(missing(first, chosen));
        }
        return new Selection(
                new FontStack(chosen, wanted, codePoint -> fallBack(families, wanted, codePoint)), warnings);
    }

    private @Nullable FontEntry find(String family, FaceStyle wanted) {
        FontEntry own = embedded.find(family, wanted);
        if (own != null) {
            return own;
        }
        return FontSubstitutes.isGeneric(family) ? bundled(family, wanted) : catalogue.find(family, wanted);
    }

    private FontEntry substitute(List<String> families, FaceStyle wanted) {
        for (String family : families) {
            FontEntry found = find(family, wanted);
            if (found != null) {
                return found;
            }
            for (String twin : FontSubstitutes.withSameMetrics(family)) {
                found = catalogue.find(twin, wanted.refinedBy(family));
                if (found != null) {
                    return found;
                }
            }
        }
        return bundled(families.get(0), wanted.refinedBy(families.get(0)));
    }

    private @Nullable FontEntry fallBack(List<String> families, FaceStyle wanted, int codePoint) {
        for (String family : families) {
            FontEntry entry = find(family, wanted);
            if (entry != null && entry.offers(codePoint)) {
                return entry;
            }
        }
        return catalogue.findWith(codePoint, wanted);
    }

    private static FontEntry bundled(String family, FaceStyle wanted) {
        return requireNonNull(BundledFonts.INDEX.find(FontSubstitutes.bundled(family), wanted));
    }

    private Problem missing(String family, FontEntry chosen) {
        return Problem.warning(
                Origin.NOWHERE,
                "font " + Problem.quote(family) + " not found; using " + Problem.quote(chosen.family()),
                Spelling.nearest(family, catalogue.families())
                        .map(Spelling::didYouMean)
                        .orElse("put its file beside the template, or in a folder given with --fonts"));
    }
}
