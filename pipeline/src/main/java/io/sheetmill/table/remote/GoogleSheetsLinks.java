package io.sheetmill.table.remote;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a link that opens Google Sheets in a browser into the address that exports the same cells. */
final class GoogleSheetsLinks {
    private static final Pattern LINK = Pattern.compile(
            "(?i:https?://docs\\.google\\.com)(?:/a/[^/]+)?(?:/u/\\d+)?/spreadsheets(?:/u/\\d+)?/d/(?<key>(?:e/)?[\\w-]+)"
                    + "(?:/(?<view>edit|view|preview|htmlview|copy|pubhtml|pub)(?:/sheet)?)?/?"
                    + "(?<query>\\?[^#]*)?(?<fragment>#.*)?");

    private GoogleSheetsLinks() {}

    /**
     * Returns the address of the tab that {@code link} names as CSV, or else of the whole workbook. Any other address is
     * returned as it is, and so is one that already exports.
     *
     * @param wantsWorkbook whether to pass over the tab
     */
    static String exportOf(String link, boolean wantsWorkbook) {
        Matcher parts = LINK.matcher(link);
        if (!parts.matches() || parameter(link, "output", "csv|tsv|xlsx|ods").isPresent()) {
            return link;
        }
        // A browser changes only the fragment when another tab is chosen.
        Optional<String> tab = Optional.ofNullable(parts.group("fragment"))
                .flatMap(fragment -> parameter(fragment, "gid", "\\d+"))
                .or(() -> parameter(link, "gid", "\\d+"))
                .filter(gid -> !wantsWorkbook);
        String key = parts.group("key");
        boolean isPublished =
                key.startsWith("e/") || String.valueOf(parts.group("view")).startsWith("pub");
        return "https://docs.google.com/spreadsheets/d/" + key
                + (isPublished ? "/pub?output=" : "/export?format=")
                + tab.map(gid -> "csv&gid=" + gid + (isPublished ? "&single=true" : ""))
                        .orElse("xlsx")
                + parameter(link, "resourcekey", "[\\w-]+")
                        .map(value -> "&resourcekey=" + value)
                        .orElse("");
    }

    private static Optional<String> parameter(String text, String name, String values) {
        return Pattern.compile("[?#&]" + name + "=(" + values + ")(?=[&#]|$)")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }
}
