package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.ItemBytes;
import io.sheetmill.Result;
import io.sheetmill.Sheetmill;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run harms none of the user's files, and uses one version of each. */
class UsersFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeProject() throws IOException {
        Files.writeString(file("t.svg"), """
                <svg xmlns='http://www.w3.org/2000/svg' width='96' height='48'>
                  <text id='name' y='20' font-size='9'>Name</text><image id='art' width='4' height='4'/>
                </svg>""");
        Files.writeString(file("t.csv"), "ID,name,art\na,Ada,art/a.png\n");
        Files.createDirectory(file("art"));
        ImageIO.write(
                new BufferedImage(20, 20, BufferedImage.TYPE_INT_RGB),
                "png",
                file("art/a.png").toFile());
        Files.createSymbolicLink(file("link"), file("art"));
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    /** Takes the words of a command line, each of which is an option or a file. */
    private Run render(String options) {
        Stream<Object> words = Stream.of(("t.csv -t t.svg " + options).split(" ", -1))
                .map(word -> word.startsWith("-") ? word : file(word));
        return Run.of(Stream.concat(Stream.of("render"), words).toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -o art/o.pdf -o link/o.pdf               ; two outputs would both write
            -o art/new/{n}.svg -o link/new/{n}.svg   ; two outputs would both write
            -o link/{id}.png                         ; an output would replace
            -o art/o.pdf -o t.svg                    ; an output would replace
            -o art/o.pdf -o folder.html              ; is a directory
            -o art/o.pdf --report link/o.pdf         ; the report would replace
            -o new.pdf --report dangling             ; the report would replace
            -o new.pdf --report link/a.png           ; the report would replace
            -o out/{id}.svg --report out/a.svg       ; the report would replace
            -o art/o.pdf -o i.html --report i.html   ; the report would replace
            -o new.pdf --only=none --report art/a.png ; the report would replace
            """)
    void noOutputOrReportReplacesAnInputOrAnotherOutput(String options, String message) throws IOException {
        Files.writeString(file("art/o.pdf"), "old");
        Files.createDirectory(file("folder.html"));
        Files.createSymbolicLink(file("dangling"), file("new.pdf"));
        byte[] picture = Files.readAllBytes(file("art/a.png"));

        Run run = render(options);

        assertThat(run.err()).contains(message);
        assertThat(run.status()).isIn(1, 2);
        assertThat(file("art/o.pdf")).hasContent("old");
        assertThat(file("art/a.png")).hasBinaryContent(picture);
        assertThat(file("new.pdf")).doesNotExist();
    }

    @Test
    void aGalleryThatCannotBePutInPlaceLeavesTheOldPdf() throws IOException {
        Files.writeString(file("o.pdf"), "old");
        Files.writeString(file("i-thumbnails"), "in the way");

        assertThat(render("-o o.pdf -o i.html").status()).isOne();
        assertThat(file("o.pdf")).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"art/a.png", ""})
    void aPictureThatOnlyALateRowReadsIsNotReplaced(String ofFirstRow) throws IOException {
        byte[] picture = Files.readAllBytes(Files.copy(file("art/a.png"), file("art/late.png")));
        String between =
                IntStream.range(0, 300).mapToObj(n -> "n" + n + ",x,\n").collect(Collectors.joining());
        Files.writeString(file("t.csv"), "ID,name,art\nlate,x," + ofFirstRow + "\n" + between + "z,x,art/late.png\n");

        assertThat(render("-o art/{id}.png").err()).contains("an output would replace", "late.png");
        assertThat(file("art/late.png")).hasBinaryContent(picture);
    }

    @Test
    void outputsBesideTheirPicturesAreReplacedByTheNextRun() throws IOException {
        Files.writeString(file("art/1.png"), "old");

        render("-o art/{n}.png").succeeded();

        assertThat(ImageIO.read(file("art/1.png").toFile()).getWidth()).isEqualTo(300);
    }

    @Test
    void aTableThatIsSavedDuringARunIsUsedAsItWas() throws IOException {
        Files.writeString(file("t.csv"), "name\n" + ("old" + " ".repeat(400) + "\n").repeat(600));
        Set<Integer> looks = new HashSet<>();

        Result result = runSaving("t.csv", "name\nnew\n", event -> looks.add(Arrays.hashCode(event.front())));

        assertThat(result.items()).isEqualTo(600);
        assertThat(looks).hasSize(1);
    }

    @Test
    void aTextFileThatIsSavedBetweenTwoRowsFailsTheRun() throws IOException {
        Files.writeString(file("rules.txt"), "old");
        Files.writeString(file("t.csv"), "name\n" + "<<rules.txt\n".repeat(600));

        assertThatThrownBy(() -> runSaving("rules.txt", "newer", event -> {}))
                .hasMessageContaining("rules.txt\" changed while the job was using it");
    }

    /** Runs a job, and saves a file in place when its first item is done. */
    private Result runSaving(String name, String text, Consumer<ItemBytes> listener) {
        try (Sheetmill mill = Sheetmill.create()) {
            return mill.job()
                    .data(file("t.csv"))
                    .template(file("t.svg"))
                    .option("no-system-fonts", "true")
                    .option("threads", "2")
                    .outputBytes(ItemBytes.Type.SVG)
                    .build()
                    .run(event -> {
                        if (event instanceof ItemBytes item) {
                            listener.accept(item);
                            if (item.number() == 1) {
                                assertThatCode(() -> Files.writeString(file(name), text))
                                        .doesNotThrowAnyException();
                            }
                        }
                    });
        }
    }
}
