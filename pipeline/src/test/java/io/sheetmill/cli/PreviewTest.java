package io.sheetmill.cli;

import static io.sheetmill.cli.Previewing.saveByRename;
import static io.sheetmill.cli.Previewing.until;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sheetmill.job.Environment;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The preview's server, without a browser. */
class PreviewTest {
    private static final String DOT =
            "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><circle r='5'/></svg>";

    @TempDir
    Path folder;

    private Project project;
    private Previewing preview;

    @BeforeEach
    void writeProject() throws IOException {
        project = Project.of(folder, 10, "output = ['out/', 'out/deck.pdf']\nreport = 'report.json'");
    }

    @AfterEach
    void stop() {
        if (preview != null) {
            preview.close();
        }
    }

    private void start(Object... options) {
        preview = new Previewing(
                Stream.concat(Stream.of("-f", folder), Stream.of(options)).toArray());
    }

    private byte[] fetch(String path) {
        try (InputStream body = preview.address().resolve(path).toURL().openStream()) {
            return body.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private JsonNode json(String path) {
        try {
            return new ObjectMapper().readTree(fetch(path));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private JsonNode first() {
        return json("items?count=1").at("/entries/0");
    }

    /** Waits until the first card has a picture other than {@code before}, and returns that. */
    private String changedFrom(String before) {
        until(
                "the card changes",
                () -> !first().at("/front/folder").asText(before).equals(before));
        return first().at("/front/folder").asText();
    }

    private int statusOf(String request, String... headers) throws IOException {
        URI address = preview.address();
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            String lines = request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(lines.getBytes(StandardCharsets.UTF_8));
            return Integer.parseInt(
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).substring(9, 12));
        }
    }

    private List<String> filesAndTimes() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void followsTheTableThePictureTheFontAndTheJobFile() throws IOException {
        start();
        String picture = changedFrom("");

        saveByRename(project.file("t.csv"), "ID,name,art\nc1,Ada,dot.svg\n");
        until("the picture is missed", () -> first().get("front").isNull());
        saveByRename(project.file("dot.svg"), DOT);
        picture = changedFrom(picture);
        project.edit("dot.svg", "'5'", "'6'");
        picture = changedFrom(picture);

        project.edit("t.svg", "font-size='6'", "font-family='own.ttf' font-size='7'");
        picture = changedFrom(picture);
        for (String font : List.of("DejaVuSerif", "DejaVuSansMono")) {
            project.addFont(font);
            picture = changedFrom(picture);
        }

        project.edit("sheetmill.toml", "dpi = 30", "bleed = '2mm'");
        assertThat(changedFrom(picture)).isNotEqualTo(picture);
    }

    @ParameterizedTest
    @CsvSource({
        "t.csv, '', the table is empty",
        "t.csv, 'ID,name', the table has no items",
        "t.svg, <svg, XML",
        "sheetmill.toml, version = 2, cannot be 2",
        "sheetmill.toml, version = 1; jobs.a.data = 't.csv'; jobs.a.output = 'a.doc', is of a kind that cannot be written"
    })
    void aBrokenSaveLeavesTheLastGoodResultInService(String file, String text, String message) throws IOException {
        start();
        String good = Files.readString(project.file(file));

        saveByRename(project.file(file), text.replace(';', '\n'));
        until("it is broken", () -> json("state").get("failure").isObject());

        assertThat(json("state").at("/failure/message").asText()).contains(message);
        until("the terminal is told too", () -> preview.messages().contains(message));
        String last = json("items?from=9&count=1").at("/entries/0/front/folder").asText();
        assertThat(ImageIO.read(new ByteArrayInputStream(fetch(last + "small.png")))
                        .getHeight())
                .isEqualTo(640);
        saveByRename(project.file(file), good);
        until("it is mended", () -> json("state").get("failure").isNull());
    }

    @Test
    void aJobThatStartsBrokenShowsOnceItIsMended() throws IOException {
        Files.delete(project.file("t.svg"));
        start();
        assertThat(json("state").get("job").isNull()).isTrue();

        project.write("t.svg", Project.TEMPLATE);

        until("it has items", () -> json("state").at("/job/items").asInt() == 10);
    }

    @Test
    void aRowsCopiesShareATileUnlessTheyDiffer() throws IOException {
        project.write("t.csv", "ID,name,Qty\na,L’Élan,9\nb,No. %autonumber%,2\n");
        start();

        assertThat(json("items?count=9").findValuesAsText("copies")).containsExactly("9", "1", "1");
        assertThat(json("items?count=9").findValuesAsText("sheet")).containsExactly("1", "2", "2");
        assertThat(json("items?count=9&q=l'ELAN").at("/entries/0/name").asText())
                .isEqualTo("a");
        assertThat(json("items?count=9&q=%2311").at("/entries/0/name").asText()).isEqualTo("b-2");
    }

    @Test
    void anItemTooLargeForThePageIsStillShown() {
        start("--page", "50x50mm");

        assertThat(json("state").at("/job/misfit/message").asText()).contains("is larger than the page");
        assertThat(json("sheets?count=1").get("total").asInt()).isZero();
        assertThat(first().get("front").isObject()).isTrue();
    }

    @Test
    void itsPdfIsTheJobsAndNothingOnDiskChanges() throws IOException {
        List<String> before = filesAndTimes();
        start();
        until("it is checked", () -> json("state").get("problems").isObject());

        byte[] pdf = fetch("sheets.pdf");
        fetch(json("sheets?count=1").at("/entries/0/front/folder").asText() + "large.png");

        assertThat(filesAndTimes()).isEqualTo(before);
        new Cli(Environment.system(), Run.console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream()))
                .run("run", "--no-system-fonts", "-f", folder.toString());
        assertThat(project.file("out/deck.pdf")).hasBinaryContent(pdf);
    }

    @Test
    void answersOnlyLoopbackNamesAndItsOwnPage() throws IOException {
        start();

        for (String host : List.of("localhost", "LOCALHOST:9000", "127.0.0.1:1", "[::1]:7470")) {
            assertThat(statusOf("GET /state", "Host: " + host)).as(host).isEqualTo(200);
        }
        for (String host : List.of("cards.example", "localhost.cards.example", "127.0.0.1.cards.example:80", "")) {
            assertThat(statusOf("GET /", "Host: " + host)).as(host).isEqualTo(403);
        }
        assertThat(statusOf("GET /", "Accept: */*")).isEqualTo(403);
        assertThat(statusOf("GET /sheets.pdf", "Host: localhost", "Sec-Fetch-Site: cross-site"))
                .isEqualTo(403);
        assertThat(statusOf("GET /", "Host: localhost", "Sec-Fetch-Site: cross-site"))
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "HEAD /, 200",
        "PUT /t.csv, 405",
        "GET /t.csv, 404",
        "GET /../t.csv, 404",
        "GET /Assets.class, 404",
        "GET /%2e%2e/cli/version.properties, 404",
        "GET /items/10/front/0000000000000000/small.png, 404",
        "GET /items/0/back/0000000000000000/small.png, 404",
        "GET /items?from=-1, 400"
    })
    void servesOnlyWhatItHasRendered(String request, int status) throws IOException {
        start();

        assertThat(statusOf(request, "Host: localhost")).isEqualTo(status);
    }

    @Test
    void aPortThatIsTakenIsAnError() {
        start();

        Run second = Run.of("preview", "-f", folder, "--port", preview.address().getPort());

        assertThat(second.status()).isEqualTo(1);
        assertThat(second.err()).contains("error: cannot listen on port", "any that is free with --port 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -              | a preview cannot watch standard input or a pipe
            a --port 70000 | --port cannot be "70000"
            """)
    void refusesWhatCouldNeverWork(String arguments, String message) {
        Run run = Run.of((Object[]) ("preview " + arguments).split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
