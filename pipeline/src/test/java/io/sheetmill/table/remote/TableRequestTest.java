package io.sheetmill.table.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class TableRequestTest {
    private static final String TABLE = "name\nZoë\n";
    private static final Duration LONG = Duration.ofSeconds(30);

    private TableServer server;

    @BeforeEach
    void start() throws IOException {
        server = new TableServer();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void followsRedirectsAndTellsThePasswordOnlyToItsOwnSite() throws IOException {
        try (TableServer other = new TableServer()) {
            server.serve("/a/next", 302, "", "Location", other.serve("/t.csv", 200, TABLE));
            String first = server.serve("/a/my deck", 308, "", "Location", "next");

            assertThat(textOf(fetch(first.replace("//", "//ada:p%40+s@")))).isEqualTo(TABLE);
            assertThat(server.requests())
                    .extracting(headers -> headers.getFirst("Authorization"))
                    .containsExactly("Basic YWRhOnBAK3M=", "Basic YWRhOnBAK3M=");
            assertThat(other.requests().get(0).containsKey("Authorization")).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | <!DOCTYPE html><p>    | Content-Type | text/plain  | this is a web page
            200 | <!-- a --><form>      | Content-Type | text/html   | this is a web page
            401 | no                    | Content-Type | text/plain  | status 401: it wants a sign-in
            404 | name                  | Content-Type | text/csv    | status 404
            503 | name                  | Content-Type | text/csv    | status 503
            302 | ''                    | Location     | /t          | over the limit "redirects"
            302 | ''                    | Location     | file:///t   | redirects from http to file
            """)
    void explainsWhatIsNoTable(int status, String body, String header, String value, String message) {
        String address = server.serve("/t", status, body, header, value);

        assertThatThrownBy(() -> fetch(address + "?token=secret"))
                .hasMessageContainingAll(address + ": error: ", message)
                .hasMessageNotContaining("secret");
    }

    @Test
    void aSecureAddressNeverLeadsToAPlainOne() {
        TableAddress address = TableAddress.of(server.serve("/t", 200, TABLE), false);
        URI secure = URI.create(address.toString().replace("http:", "https:"));

        assertThatThrownBy(() ->
                        new TableRequest(address, TableRequest.Bounds.LIMITS).redirected(secure, address.toString()))
                .hasMessageContaining("redirects from https to http");
    }

    @Test
    void aMalformedAddressIsNotRepeated() {
        assertThatThrownBy(() ->
                        TableAddress.of("http://ada:sec/ret@127.0.0.1/t", false).uri())
                .hasMessageContaining("no valid host and port")
                .hasMessageNotContaining("sec");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inline                                                   | a+b c.csv
            attachment; filename=Deck.csv                            | Deck.csv
            attachment; filename="A; B.csv"                          | A; B.csv
            attachment; filename="Zo.csv"; filename*=UTF-8''Zo%C3%AB | Zoë
            """)
    void isNamedAsABrowserWouldSaveIt(String disposition, String name) {
        String address =
                server.serve("/a+b c.csv", 200, TABLE, "Content-Disposition", disposition, "Content-Type", "text/html");

        assertThat(fetch(address).fileName()).isEqualTo(name);
    }

    @Test
    void refusesATableThatIsCutShort() {
        String address = server.serve("/t", exchange -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write(TABLE.getBytes(UTF_8));
            exchange.getResponseBody().flush();
            throw new IOException("the server hangs up");
        });

        assertThatThrownBy(() -> fetch(address)).hasMessageContaining("broke off before the whole table had arrived");
    }

    @Test
    void countsTheSizeOnceUnpacked() throws IOException {
        String table = TABLE.repeat(1000);
        String address = server.serve("/t", exchange -> {
            exchange.getResponseHeaders().add("Content-Encoding", "gzip");
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream out = new GZIPOutputStream(exchange.getResponseBody())) {
                out.write(table.getBytes(UTF_8));
            }
        });

        assertThat(textOf(fetch(address))).isEqualTo(table);
        assertThatThrownBy(() -> fetch(address, new TableRequest.Bounds(LONG, LONG, 5000)))
                .hasMessageContaining("over the limit \"download size\"");
    }

    @Test
    void givesUpOnAServerThatIsSilentOrSlow() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            TableRequest.Bounds impatient = new TableRequest.Bounds(Duration.ofMillis(50), LONG, 100);
            assertThatThrownBy(() -> fetch("http://127.0.0.1:" + silent.getLocalPort(), impatient))
                    .hasMessageContaining("over the limit \"server silence\"");
        }
        String endless = server.serve("/t", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write('a');
                exchange.getResponseBody().flush();
            }
        });
        assertThatThrownBy(() -> fetch(endless, new TableRequest.Bounds(LONG, Duration.ofMillis(200), Long.MAX_VALUE)))
                .hasMessageContaining("over the limit \"download time\"");
    }

    @Test
    void asksOnlyWhetherATaggedTableHasChanged() throws IOException {
        RemoteTable table = new RemoteTable(TableAddress.of(server.serve("/t", 200, TABLE, "ETag", "\"1\""), false));
        table.download();
        server.serve("/t", 304, "");

        assertThat(table.refresh()).isFalse();
        assertThat(server.requests().get(1).getFirst("If-None-Match")).isEqualTo("\"1\"");
        assertThat(textOf(table.download())).isEqualTo(TABLE);
    }

    @Test
    void aWorkbookThatIsOnlyExportedAgainHasNotChanged() {
        RemoteTable table = new RemoteTable(TableAddress.of(serveWorkbook("Fox", 1), false));
        table.download();

        serveWorkbook("Fox", 2);
        assertThat(table.refresh()).isFalse();
        serveWorkbook("Owl", 2);
        assertThat(table.refresh()).isTrue();
    }

    private String serveWorkbook(String cells, int day) {
        return server.serve("/t", exchange -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                zip.putNextEntry(new ZipEntry("docProps/core.xml"));
                zip.write(day);
                zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
                zip.write(cells.getBytes(UTF_8));
            }
            TableServer.reply(exchange, 200, bytes.toByteArray());
        });
    }

    private static Download fetch(String address) {
        return fetch(address, TableRequest.Bounds.LIMITS);
    }

    private static Download fetch(String address, TableRequest.Bounds bounds) {
        return new TableRequest(TableAddress.of(address, false), bounds).send(null);
    }

    private static String textOf(Download download) throws IOException {
        return new String(download.bytes().open().readAllBytes(), UTF_8);
    }
}
