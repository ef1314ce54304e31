package io.sheetmill.preview;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sheetmill.files.ScratchFile;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * An HTTP response of the preview.
 *
 * @param policy what a browser may let it load
 * @param cacheable whether its address always gives the same
 * @param release frees what the body is read from
 */
record HttpReply(
        int status, String type, String policy, boolean cacheable, long length, InputStream body, Runnable release)
        implements AutoCloseable {
    private static final String OWN_ONLY = "default-src 'self'; img-src 'self' data:; frame-ancestors 'self'";

    /** A catalogue holds its styles, and may name pictures on the network, which a preview does not fetch. */
    private static final String INERT = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private static final ObjectMapper JSON = new ObjectMapper();

    static HttpReply of(int status, String type, boolean cacheable, byte[] body) {
        return new HttpReply(status, type, OWN_ONLY, cacheable, body.length, new ByteArrayInputStream(body), () -> {});
    }

    static HttpReply text(int status, String text) {
        return of(status, "text/plain; charset=utf-8", false, (text + "\n").getBytes(StandardCharsets.UTF_8));
    }

    static HttpReply notFound() {
        return text(404, "There is nothing here.");
    }

    static HttpReply json(int status, Record value) {
        try {
            return of(status, "application/json", false, JSON.writeValueAsBytes(value));
        } catch (JsonProcessingException failure) {
            throw new IllegalArgumentException("not a view: " + value, failure);
        }
    }

    /** Takes over the file. */
    static HttpReply pdf(ScratchFile file) {
        return new HttpReply(200, "application/pdf", OWN_ONLY, false, file.length(), file.input(), file::close);
    }

    static HttpReply catalogue(ScratchFile file) {
        return new HttpReply(200, "text/html; charset=utf-8", INERT, false, file.length(), file.input(), () -> {});
    }

    @Override
    public void close() {
        release.run();
    }
}
