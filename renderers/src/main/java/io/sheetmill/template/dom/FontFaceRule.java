package io.sheetmill.template.dom;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.text.font.InlineFont;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads {@code @font-face}. */
final class FontFaceRule {
    private static final String BASE64 = ";base64,";

    /** How the signatures of WOFF and WOFF2 start in Base64. */
    private static final String WOFF = "d09G";

    private FontFaceRule() {}

    /** Returns the first source that is an embedded TrueType or OpenType file; or none, with a warning. */
    static Optional<InlineFont> read(Map<String, String> rule, Element sheet, Problems problems) {
        String family = CssDeclarations.unquoted(rule.getOrDefault("font-family", ""));
        List<String> links = CssDeclarations.links(rule.getOrDefault("src", ""));
        Optional<InlineFont> font = links.stream()
                .filter(link -> link.startsWith("data:") && link.contains(BASE64) && !link.contains(BASE64 + WOFF))
                .flatMap(link -> decoded(link.substring(link.indexOf(BASE64) + BASE64.length())).stream())
                .findFirst()
                .map(file -> new InlineFont(family, file, sheet.origin()));
        if (font.isEmpty()) {
            problems.warn(
                    sheet.origin(),
                    "the @font-face rule for " + Problem.quote(family) + " is ignored" + unread(links),
                    "embed a TrueType or OpenType file in Base64, or put one beside the template");
        }
        return font;
    }

    private static String unread(List<String> links) {
        List<String> files = links.stream()
                .filter(link -> !link.startsWith("data:"))
                .map(Problem::quote)
                .toList();
        return files.isEmpty() ? "" : ": fonts are not loaded from " + Spelling.list(files);
    }

    private static Optional<byte[]> decoded(String base64) {
        try {
            return Optional.of(Base64.getMimeDecoder().decode(base64));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
