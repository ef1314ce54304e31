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
        for (String link : links) {
            if (link.startsWith("data:") && link.contains(BASE64) && !link.contains(BASE64 + WOFF)) {
                try {
                    byte[] file =
                            Base64.getMimeDecoder().decode(link.substring(link.indexOf(BASE64) + BASE64.length()));
                    return Optional.of(new InlineFont(family, file, sheet.origin()));
                } catch (IllegalArgumentException malformed) {
                    // The next source may do, and otherwise the warning below tells of it.
                }
            }
        }
        problems.warn(
                sheet.origin(),
                "the @font-face rule for " + Problem.quote(family) + " is ignored" + unread(links),
                "embed a TrueType or OpenType file in Base64, or put one beside the template");
        return Optional.empty();
    }

    private static String unread(List<String> links) {
        List<String> files = links.stream()
                .filter(link -> !link.startsWith("data:"))
                .map(Problem::quote)
                .toList();
        return files.isEmpty() ? "" : ": fonts are not loaded from " + Spelling.list(files);
    }
}
