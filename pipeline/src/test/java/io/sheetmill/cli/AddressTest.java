package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.table.remote.TableServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jobs whose table is on a server of the test's own. */
class AddressTest {
    private static final String TABLE = "ID,name,art\na,Fox,dot.svg\nb,Owl,\n";

    @TempDir
    Path folder;

    private TableServer server;
    private Project project;
    private String address;

    @BeforeEach
    void start() throws IOException {
        server = new TableServer();
        address = server.serve("/cards.csv", 200, TABLE);
        project = Project.of(folder, 0, "output = ['out/']\n[jobs.site]\noutput = ['out/site/index.html']");
        project.edit("sheetmill.toml", "t.csv", address.replace("//", "//ada:secret@") + "?key=secret");
        project.write("dot.svg", Desk.svg("<circle r='5'/>"));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aRunFetchesOnceAndMakesWhatHasChanged() throws IOException {
        assertThat(project.runAndList("written")).contains("out/a.png", "out/b.png", "out/site/index.html");
        assertThat(server.requests()).hasSize(1);
        assertThat(Jsoup.parse(project.file("out/site/index.html")).title()).isEqualTo("cards");
        assertThat(project.runAndList("written")).isEmpty();

        server.serve("/cards.csv", 200, TABLE.replace("Owl", "Elk"));
        assertThat(project.runAndList("written", "deck")).containsExactly("out/b.png");

        server.serve("/cards.csv", 500, "");
        assertThat(project.run().status()).isOne();
        assertThat(server.requests()).hasSize(4);
    }

    @Test
    void noMessageOrFileHoldsThePasswordOrTheQuery() throws IOException {
        server.serve("/cards.csv", 200, TABLE + "c,Elk,,spare\n");

        Run run = project.run("--report", project.file("report.json"));

        assertThat(run.err()).contains(address + ":4:4: warning").doesNotContain("secret");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(file -> Files.isRegularFile(file) && !file.endsWith("sheetmill.toml")))
                    .allSatisfy(file -> assertThat(file)
                            .content(StandardCharsets.ISO_8859_1)
                            .doesNotContain("secret"));
        }
    }

    @Test
    void aConfinedJobMakesNoRequest() throws IOException {
        project.edit("sheetmill.toml", "dpi = 30", "confine = '.'");

        assertThat(project.run().err()).contains("a job with --confine reads no table from an address");
        assertThat(Run.of("check", address, "--confine", folder).status()).isOne();
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void thePreviewFollowsTheTable() {
        try (Previewing preview = new Previewing("-f", folder)) {
            assertThat(itemsOf(preview)).contains("Owl");
            server.serve("/cards.csv", 200, TABLE.replace("Owl", "Elk"));
            Previewing.until("it shows the new row", () -> itemsOf(preview).contains("Elk"));
        }
    }

    private static String itemsOf(Previewing preview) {
        try (InputStream body =
                preview.address().resolve("items?count=2").toURL().openStream()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
