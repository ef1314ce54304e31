package io.sheetmill.sink;

import static io.sheetmill.sink.SinkFixture.BLUE;
import static io.sheetmill.sink.SinkFixture.RED;
import static io.sheetmill.sink.SinkFixture.item;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileSinksTest {
    private Path folder;
    private SinkFixture outputs;

    @BeforeEach
    void chooseFolder(@TempDir Path temporary) {
        folder = temporary;
        outputs = new SinkFixture(temporary);
    }

    @Test
    void writesAFileForEachFace() throws IOException {
        assertThat(outputs.write("new/cards/", item(1, "a", RED, BLUE), item(2, "b")))
                .isEqualTo(3);

        assertThat(outputs.files()).containsExactly("new/cards/a.png", "new/cards/a_back.png", "new/cards/b.png");
        BufferedImage back = outputs.image("new/cards/a_back.png");
        assertThat(List.of(back.getWidth(), back.getHeight(), back.getRGB(9, 9)))
                .containsExactly(72, 36, 0xff0000ff);
    }

    @ParameterizedTest
    @CsvSource({"png,PNG", "jpg,JFIF", "svg,<?xml", "pdf,%PDF"})
    void writesAFileForEachSheetSide(String extension, String signature) throws IOException {
        try (SinkFixture.Open<DrawnSheet> sink = outputs.open("{sheet:2}." + extension)) {

            sink.encode(new DrawnSheet(3, RED, BLUE)).run();
            sink.finish();
        }

        assertThat(outputs.files()).containsExactly("03." + extension, "03_back." + extension);
        String file = Files.readString(folder.resolve("03." + extension), StandardCharsets.ISO_8859_1);
        assertThat(file.substring(0, 12)).contains(signature);
    }

    @Test
    void aFileTakesItsNameOnlyWhenCommitted() throws IOException {
        try (SinkFixture.Open<DrawnItem> sink = outputs.open("{id}.svg")) {
            Runnable first = sink.encode(item(1, "a"));
            sink.encode(item(2, "b"));
            assertThat(outputs.files()).hasSize(2).allMatch(name -> name.startsWith("."));
            first.run();
        }

        assertThat(outputs.files()).containsExactly("a.svg");
    }

    @Test
    void closingWhileWorkersRunLeavesNothing() throws Exception {
        SinkFixture.Open<DrawnItem> sink = outputs.open("{id}.svg");
        CountDownLatch busy = new CountDownLatch(50);
        Callable<Runnable> work = () -> {
            while (true) {
                sink.encode(item(1, "a", RED, BLUE));
                busy.countDown();
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            var workers = Stream.generate(() -> pool.submit(work)).limit(4).toList();
            assertThat(busy.await(1, TimeUnit.MINUTES)).isTrue();
            sink.close();

            assertThat(outputs.files()).isEmpty();
            workers.forEach(worker -> assertThatThrownBy(worker::get).hasCauseInstanceOf(CancellationException.class));
        } finally {
            sink.close();
            pool.shutdown();
        }
    }

    @Test
    void aBackThatFailsTakesItsFrontWithIt() throws IOException {
        Scene tooLarge = new Scene(new Size(1e6, 1e6), Group.EMPTY);
        try (SinkFixture.Open<DrawnItem> sink = outputs.open("{id}.png")) {
            assertThatThrownBy(() -> sink.encode(item(1, "a", RED, tooLarge))).hasMessageContaining("output pixels");
        }
        assertThat(outputs.files()).isEmpty();
    }

    @Test
    void aClashNamesBothLinesAndKeepsTheFirstFile() throws IOException {
        assertThatThrownBy(() -> outputs.write("", item(1, "Wolf"), item(2, "bear"), item(3, "wolf", BLUE, BLUE)))
                .hasMessageContainingAll(
                        "cards.csv:4: error: line 2 and line 4 would both be written to",
                        "wolf.png\"\n  hint: give them names that differ in more than letter case, or add {n}");

        assertThat(outputs.files()).containsExactly("Wolf.png", "bear.png");
        assertThat(outputs.image("Wolf.png").getRGB(9, 9)).isEqualTo(0xffff0000);
    }

    @Test
    void aBackCanClashWithAFront() {
        assertThatThrownBy(() -> outputs.write("{id}.svg", item(1, "a_back"), item(2, "a", RED, BLUE)))
                .hasMessageContaining("line 2 and line 3");
    }

    @Test
    void copiesThatClashAreToldToUseTheirNumber() {
        assertThatThrownBy(() -> outputs.write("{Type}.svg", item(1, "a-1"), item(1, "a-2")))
                .hasMessageContainingAll("two faces from line 2 would both be written to", "add {n}");
    }

    @Test
    void writesTheOnlyItem() throws IOException {
        assertThat(outputs.write("board.png", item(1, "a", RED, BLUE))).isEqualTo(2);
        assertThat(outputs.files()).containsExactly("board.png", "board_back.png");
    }

    @Test
    void aSecondItemSuggestsAFieldAndWritesNothing() throws IOException {
        assertThatThrownBy(() -> outputs.write("board.svg", item(1, "a"), item(2, "b")))
                .hasMessageContainingAll(
                        "cards.csv:3: error:", "holds one item, and this is a second", "board-{id}.svg");
        assertThat(outputs.files()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"board.png", "deck.pdf"})
    void aSinkThatIsGivenNothingWritesNoFile(String output) throws IOException {
        assertThat(outputs.write(output)).isZero();
        assertThat(outputs.files()).isEmpty();
    }

    @Test
    void aPdfHasEachBackAfterItsFront() throws IOException {
        try (SinkFixture.Open<DrawnSheet> sink = outputs.open("deck.pdf")) {
            Runnable second = sink.encode(new DrawnSheet(2, SinkFixture.plain(0x00ff00), null));
            sink.encode(new DrawnSheet(1, RED, BLUE)).run();
            second.run();
            assertThat(folder.resolve("deck.pdf")).doesNotExist();
            assertThat(sink.finish()).isEqualTo(1);
        }

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("deck.pdf").toFile())) {
            List<Integer> colours = new ArrayList<>();
            for (int page = 0; page < pdf.getNumberOfPages(); page++) {
                colours.add(new PDFRenderer(pdf).renderImage(page).getRGB(9, 9) & 0xffffff);
            }
            assertThat(colours).containsExactly(0xff0000, 0x0000ff, 0x00ff00);
            assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo("Deck");
        }
    }

    @Test
    void anAbandonedPdfLeavesTheOldOne() throws IOException {
        Path old = Files.writeString(folder.resolve("deck.pdf"), "old");
        try (SinkFixture.Open<DrawnSheet> sink = outputs.open("deck.pdf")) {
            sink.encode(new DrawnSheet(1, RED, null)).run();
        }

        assertThat(outputs.files()).containsExactly("deck.pdf");
        assertThat(old).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"file/{id}.svg", "file/deep/{id}.svg", "folder.svg"})
    void aFailureToWriteNamesTheOutputAndNotItsDraft(String output) throws IOException {
        Files.createFile(folder.resolve("file"));
        Files.createDirectory(folder.resolve("folder.svg"));

        assertThatThrownBy(() -> outputs.write(output, item(1, "a")))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("cannot write", output.replace("{id}", "a"));
        assertThat(outputs.files()).containsExactly("file");
    }
}
