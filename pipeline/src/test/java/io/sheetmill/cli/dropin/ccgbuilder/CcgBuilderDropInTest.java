package io.sheetmill.cli.dropin.ccgbuilder;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CcgBuilderDropInTest {
    /** The command writes only below the working directory. */
    static final class BelowWorkingDirectory implements TempDirFactory {
        @Override
        public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext context) throws IOException {
            return Files.createTempDirectory(Path.of("target"), "ccgbuilder");
        }
    }

    @TempDir(factory = BelowWorkingDirectory.class)
    Path folder;

    @BeforeEach
    void writeLayout() throws IOException {
        Files.writeString(folder.resolve("p-layout.csv"), """
                type,val,width,height,size,color,font
                canvas,,80,100
                text,H,,,100,red,DejaVu Sans
                text,H,,,100,ink,DejaVu Sans
                """);
    }

    @ParameterizedTest
    @CsvSource({"-l, -i", "--layout, --item", "-l, --db"})
    void writesEachItemToItsFilenameWhateverItsQuantity(String layout, String items) throws IOException {
        Run.of("ccgbuilder", layout, folder.resolve("p-layout.csv"), items, items("out/a.png,blue,0", "b.png,lime,x"))
                .succeeded();

        assertThat(colourOf("out/a.png")).isEqualTo(0xff0000ff);
        assertThat(colourOf("b.png")).isEqualTo(0xff00ff00);
    }

    @Test
    void quietPrintsNothing() throws IOException {
        items("a.png,blue");

        assertThat(Run.of("ccgbuilder", "-q", "--prefix", folder.resolve("p"))
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(folder.resolve("a.png")).exists();
    }

    @Test
    void looksForItemsByDefault() {
        assertThat(Run.of("ccgbuilder").err()).contains("items.csv");
    }

    @ParameterizedTest
    @CsvSource({"halt, true", "delete, false"})
    void stopsAtTheFirstBadItem(String mode, boolean keepsOldFile) throws IOException {
        Run run = withTwoBadItems(mode);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("p-items.csv:3:2: error: \"bleu\" is not a colour");
        assertThat(colourOf("a.png")).isEqualTo(0xff0000ff);
        assertThat(Files.exists(folder.resolve("b.png"))).isEqualTo(keepsOldFile);
        assertThat(folder.resolve("c.png")).hasContent("old");
    }

    @Test
    void ignoreWritesABadItemWithoutItsBadLayer() throws IOException {
        Run run = withTwoBadItems("ignore");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("p-items.csv:3:2: warning: \"bleu\" is not a colour");
        assertThat(colourOf("b.png")).isEqualTo(0xffff0000);
        assertThat(colourOf("c.png")).isEqualTo(0xffff0000);
    }

    @Test
    void refusesAFilenameThatIsNotBelowTheWorkingDirectory() throws IOException {
        Path absolute = folder.resolve("a.png").toAbsolutePath();
        String above = "../" + Path.of("").toAbsolutePath().getFileName() + "/" + folder + "/a.png";
        for (String name : List.of(absolute.toString(), above, "")) {
            Files.writeString(folder.resolve("p-items.csv"), "filename,ink\n" + name + ",blue\n");

            assertThat(Run.of("ccgbuilder", "-p", folder.resolve("p")).err())
                    .contains("p-items.csv:2:1: error:", "is no file below the working directory");
            assertThat(absolute).doesNotExist();
        }
    }

    private Run withTwoBadItems(String mode) throws IOException {
        items("a.png,blue", "b.png,bleu", "c.png,rouge");
        Files.writeString(folder.resolve("b.png"), "old");
        Files.writeString(folder.resolve("c.png"), "old");
        return Run.of("ccgbuilder", "-p", folder.resolve("p"), "-e", mode);
    }

    private Path items(String... rows) throws IOException {
        String start = "\n" + folder + "/";
        return Files.writeString(folder.resolve("p-items.csv"), "filename,ink,qty" + start + String.join(start, rows));
    }

    private int colourOf(String file) throws IOException {
        return ImageIO.read(folder.resolve(file).toFile()).getRGB(15, 50);
    }
}
