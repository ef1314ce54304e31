package io.sheetmill.table.remote;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.table.TableBytes;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** One attempt to fetch a table, through its redirects and within the limits. For one use. */
final class TableRequest {
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int SAMPLE_BYTES = 1024;
    private static final Pattern PAGE_START = Pattern.compile("(?is)<(!doctype\\s+html|html|head|body)[\\s>].*");
    private static final Pattern ESCAPED_NAME = Pattern.compile("(?i)filename\\*=UTF-8'[^']*'([^;\\s]+)");
    private static final Pattern PLAIN_NAME = Pattern.compile("(?i)filename=\"?((?<=\")[^\"]+|[^\";]+)");

    private final TableAddress address;
    private final Bounds bounds;
    private final FetchProblems problems;
    private final long start = System.nanoTime();

    /** How long the server may be silent, how long all of it may take, and how large the table may be. */
    record Bounds(Duration silence, Duration time, long bytes) {
        static final Bounds LIMITS = new Bounds(
                Duration.ofSeconds(Limit.SERVER_SILENCE.most()),
                Duration.ofSeconds(Limit.DOWNLOAD_TIME.most()),
                Limit.DOWNLOAD_SIZE.most());
    }

    TableRequest(TableAddress address, Bounds bounds) {
        this.address = address;
        this.bounds = bounds;
        this.problems = new FetchProblems(address);
    }

    /**
     * Returns the table, which is {@code earlier} if the server says that that is current.
     *
     * @throws ProblemException if the answer is anything but a whole table
     */
    Download send(@Nullable Download earlier) {
        URI target = address.uri();
        String tag = earlier == null ? null : earlier.entityTag();
        try {
            for (int redirects = 0; ; redirects++) {
                Limit.REDIRECTS.check(redirects, address.origin(), FetchProblems.SHARE_IT);
                checkTime();
                HttpURLConnection connection = connect(target, tag);
                try {
                    int status = connection.getResponseCode();
                    String location = connection.getHeaderField("Location");
                    if (status == HttpURLConnection.HTTP_OK || status == HttpURLConnection.HTTP_NOT_AUTHORITATIVE) {
                        return read(connection);
                    } else if (status == HttpURLConnection.HTTP_NOT_MODIFIED && earlier != null) {
                        return earlier;
                    } else if (!REDIRECTS.contains(status) || location == null) {
                        throw problems.status(status);
                    }
                    target = redirected(target, location);
                } finally {
                    connection.disconnect();
                }
            }
        } catch (IOException failure) {
            throw problems.broken(failure);
        }
    }

    private HttpURLConnection connect(URI target, @Nullable String tag) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) target.toURL().openConnection();
        // It would follow none from http to https.
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) bounds.silence().toMillis());
        connection.setReadTimeout((int) bounds.silence().toMillis());
        connection.setUseCaches(false);
        connection.setRequestProperty("User-Agent", "sheetmill");
        connection.setRequestProperty("Accept", "*/*");
        address.authorizationFor(target).ifPresent(login -> connection.setRequestProperty("Authorization", login));
        if (tag != null) {
            connection.setRequestProperty("If-None-Match", tag);
        }
        return connection;
    }

    /** Returns where a redirect leads, or refuses it if that is less safe than {@code from}. */
    URI redirected(URI from, String location) {
        try {
            // A header's bytes arrive as one character each.
            String escaped = TableAddress.escaped(location, StandardCharsets.ISO_8859_1);
            URI to = from.resolve(new URI(escaped.startsWith("?") ? from.getRawPath() + escaped : escaped));
            if ("https".equalsIgnoreCase(to.getScheme()) || from.getScheme().equalsIgnoreCase(to.getScheme())) {
                return TableAddress.of(to.toString(), false).uri();
            }
            throw problems.redirect("from " + from.getScheme() + " to " + to.getScheme());
        } catch (URISyntaxException | IllegalArgumentException malformed) {
            throw problems.redirect("to something that is no address");
        }
    }

    private Download read(HttpURLConnection connection) throws IOException {
        checkSize(connection.getContentLengthLong());
        InputStream body = connection.getInputStream();
        boolean isPacked = "gzip".equalsIgnoreCase(connection.getContentEncoding());
        TableBytes bytes = new TableBytes(
                isPacked ? bounded(new GZIPInputStream(body), -1) : bounded(body, connection.getContentLengthLong()),
                address.toString(),
                Path.of(""));
        try {
            if (isWebPage(bytes, Objects.requireNonNullElse(connection.getContentType(), ""))) {
                throw problems.webPage();
            }
            bytes.awaitEnd();
        } catch (RuntimeException refused) {
            bytes.close();
            throw refused;
        }
        String disposition = Objects.requireNonNullElse(connection.getHeaderField("Content-Disposition"), "");
        String name = firstGroup(ESCAPED_NAME, disposition)
                .or(() -> firstGroup(PLAIN_NAME, disposition))
                .map(given -> TableAddress.unescaped(TableAddress.escaped(given, StandardCharsets.ISO_8859_1)))
                .orElseGet(address::fileName);
        return new Download(bytes, name, connection.getHeaderField("ETag"));
    }

    /** Returns a body that fails past a limit, and if it ends short of {@code promised} bytes, which Java lets pass. */
    private InputStream bounded(InputStream body, long promised) {
        return new FilterInputStream(body) {
            private long length;

            @Override
            public int read(byte[] into, int from, int most) {
                try {
                    int count = body.read(into, from, most);
                    if (count < 0 && length < promised) {
                        throw new EOFException();
                    }
                    length += Math.max(0, count);
                    checkSize(length);
                    checkTime();
                    return count;
                } catch (IOException failure) {
                    throw problems.broken(failure);
                }
            }
        };
    }

    private void checkSize(long length) {
        if (length > bounds.bytes()) {
            throw Limit.DOWNLOAD_SIZE.exceeded(address.origin(), FetchProblems.SAVE_IT);
        }
    }

    private void checkTime() {
        if (System.nanoTime() - start > bounds.time().toNanos()) {
            throw Limit.DOWNLOAD_TIME.exceeded(address.origin(), FetchProblems.SAVE_IT);
        }
    }

    /** The type alone does not tell, since many scripts call whatever they send HTML. */
    private static boolean isWebPage(TableBytes bytes, String type) throws IOException {
        String start = new String(bytes.open().readNBytes(SAMPLE_BYTES), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .strip();
        return PAGE_START.matcher(start).matches() || (start.startsWith("<") && type.contains("html"));
    }

    private static Optional<String> firstGroup(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(found -> found.group(1)).findFirst();
    }
}
