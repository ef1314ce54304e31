package io.sheetmill.table.remote;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a table is fetched from. Its text leaves out the login and the query, which may hold a secret.
 *
 * @param site the scheme, the host and any port
 * @param login the user and the password, or nothing
 * @param query with its question mark, or nothing
 */
public record TableAddress(String site, String login, String path, String query) {
    private static final Pattern PARTS = Pattern.compile("(?is)(https?://)(?:([^/?#]*)@)?([^/?#]*)([^?#]*)([^#]*).*");
    private static final Pattern SITE = Pattern.compile("https?://(\\[[0-9a-f:.]+]|[\\w.-]+)(:\\d{1,5})?");
    private static final int LAST_PORT = 65_535;

    /** What a browser's address bar shows bare, although a request has to escape it. */
    private static final Pattern UNESCAPED = Pattern.compile("[^!-~]|[\"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})");

    /**
     * Reads a text that starts with {@code http://} or {@code https://}.
     *
     * @param wantsWorkbook whether a link to one tab of Google Sheets stands for all of them
     */
    public static TableAddress of(String text, boolean wantsWorkbook) {
        Matcher parts = PARTS.matcher(GoogleSheetsLinks.exportOf(text.strip(), wantsWorkbook));
        if (!parts.matches()) {
            throw new IllegalArgumentException("not an http(s) address");
        }
        return new TableAddress(
                (parts.group(1) + parts.group(3)).toLowerCase(Locale.ROOT),
                Objects.requireNonNullElse(parts.group(2), ""),
                parts.group(4).isEmpty() ? "/" : parts.group(4),
                parts.group(5));
    }

    /** Returns what to request, or throws a {@link ProblemException} that does not repeat the address. */
    URI uri() {
        Matcher parts = SITE.matcher(site);
        if (!parts.matches()
                || (parts.group(2) != null && Integer.parseInt(parts.group(2).substring(1)) > LAST_PORT)) {
            throw malformed();
        }
        try {
            return new URI(
                    site + escaped(path.replace("[", "%5B").replace("]", "%5D") + query, StandardCharsets.UTF_8));
        } catch (URISyntaxException wrong) {
            throw malformed();
        }
    }

    /** Returns the header that logs in at {@code target}. No other site is told the password. */
    Optional<String> authorizationFor(URI target) {
        URI own = uri();
        boolean isOwn = own.getRawAuthority().equalsIgnoreCase(target.getRawAuthority());
        String pair = unescaped(login) + (login.contains(":") ? "" : ":");
        return login.isEmpty() || !isOwn
                ? Optional.empty()
                : Optional.of("Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8)));
    }

    /** Returns the last part of the path, or failing that, {@code table}. */
    String fileName() {
        String trimmed = path.replaceFirst("/+$", "");
        return trimmed.isEmpty() ? "table" : unescaped(trimmed.substring(trimmed.lastIndexOf('/') + 1));
    }

    Origin origin() {
        return new Origin(toString(), 0, 0);
    }

    @Override
    public String toString() {
        return site + path;
    }

    static String escaped(String text, Charset charset) {
        HexFormat percents = HexFormat.of().withPrefix("%").withUpperCase();
        return UNESCAPED
                .matcher(text)
                .replaceAll(sign -> percents.formatHex(sign.group().getBytes(charset)));
    }

    static String unescaped(String text) {
        return URLDecoder.decode(escaped(text, StandardCharsets.UTF_8).replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static ProblemException malformed() {
        return new ProblemException(
                "the table's address has no valid host and port",
                "copy it from the browser; in a password, write / as %2F, ? as %3F and # as %23");
    }
}
