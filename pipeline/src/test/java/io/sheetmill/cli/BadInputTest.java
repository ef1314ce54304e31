package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.job.Environment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a mistake or a failing disk costs. */
class BadInputTest {
    private static final String TEMPLATE = Desk.svg(Desk.NAME + Desk.ART);

    @TempDir
    Path folder;

    @Test
    void skipListsEveryBadRowThoughTheMessageRepeats() throws IOException {
        Desk desk = new Desk(folder);
        String table = "name,art\nAda,\n" + "Bad,gone.png\n".repeat(6) + "Zoe,\n";
        Run run = desk.render(table, TEMPLATE, "--on-error", "skip", "-o", desk.file("named/{name}.svg"));
        assertThat(run.status()).isEqualTo(3);
        for (int line = 3; line <= 8; line++) {
            assertThat(run.err()).contains("t.csv:" + line + ":2: error: picture \"gone.png\" not found");
        }
        assertThat(desk.file("named").toFile().list()).containsExactlyInAnyOrder("Ada.svg", "Zoe.svg");
    }

    @Test
    void haltLeavesThePdfAndTheGalleryAsTheyWere() throws IOException {
        Desk desk = new Desk(folder);
        Object[] options = {"--per-page", 1, "-o", desk.file("kept/deck.pdf"), "-o", desk.file("kept/index.html")};
        desk.render("name\nAda\nZoe", TEMPLATE, options).succeeded();
        Map<Path, String> before = contents(desk.file("kept"));
        assertThat(desk.render("name,art\nEve,\nMax,\nIda,\nBad,gone.png", TEMPLATE, options)
                        .status())
                .isEqualTo(1);
        assertThat(contents(desk.file("kept"))).isEqualTo(before);
    }

    @Test
    void aFolderThatCannotBeMadeIsAnErrorEvenWithSkip() throws IOException {
        Desk desk = new Desk(folder);
        Path obstacle = desk.write("out", "mine");
        Run run = desk.render("name\nAda", TEMPLATE, "--on-error", "skip");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("error: cannot ", "hint: ");
        assertThat(obstacle).hasContent("mine");
    }

    @Test
    void aClosedPipeIsAnError() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Path counters = Run.DATASETS.resolve("counters");
        int status = new Cli(Environment.system(), Run.console(closed, err))
                .run(
                        "countersheet",
                        "--no-system-fonts",
                        "-d",
                        counters.resolve("counters.csv").toString(),
                        counters.resolve("counters.svg").toString());
        assertThat(status).isEqualTo(1);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains(
                        "error: cannot write to standard output",
                        "hint: check that its disk has room, or that its pipe is read");
    }

    @Test
    void aMisspeltFontGetsTheNearestName() throws IOException {
        Run run = new Desk(folder).render("name\nAda", Desk.svg("<g font-family='DejaVu Serfi'>" + Desk.NAME + "</g>"));
        assertThat(run.err()).contains("warning: font \"DejaVu Serfi\" not found", "did you mean \"DejaVu Serif\"?");
    }

    @Test
    void aBlankOutputIsWrongUsage() throws IOException {
        Run run = new Desk(folder).render("name\nAda", TEMPLATE, "-o", " ");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("name a file such as deck.pdf, or a folder: cards/");
    }

    private static Map<Path, String> contents(Path tree) throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.toList()) {
                contents.put(file, Files.isDirectory(file) ? "" : Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
