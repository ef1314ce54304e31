package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.job.Environment;
import io.sheetmill.sink.Renderers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InitTest {
    @TempDir
    Path folder;

    static List<String> examples() {
        return StarterProject.EXAMPLE_NAMES;
    }

    @Test
    void everyDataSetIsAnExample() {
        assertThat(Run.DATASETS.toFile().list((parent, name) -> !name.contains(".")))
                .containsExactlyInAnyOrderElementsOf(StarterProject.EXAMPLE_NAMES);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleIsItsDataSetAndRunsWithoutAWarning(String name) throws IOException {
        Run.of("init", name, folder).succeeded();

        assertThat(folder.resolve("sheetmill.toml"))
                .hasSameBinaryContentAs(Run.DATASETS.resolve(name + "/sheetmill.toml"));
        assertThat(Run.of("check", "-f", folder, "--strict").succeeded().err()).endsWith("; no problems\n");
        assertThat(new Project(folder).runAndList("written")).isNotEmpty().allMatch(file -> file.startsWith("out/"));
    }

    @Test
    void anOnlyOperandThatIsNoExampleIsTheFolder() {
        Path game = folder.resolve("my game");
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Environment offThePath =
                new Environment(Map.of("SHEETMILL_LAUNCHER", "/opt/mill/sheetmill")::get, new Renderers());

        new Cli(offThePath, Run.console(err, err)).run("init", game.toString());

        assertThat(err.toString(StandardCharsets.UTF_8))
                .startsWith("wrote the example \"cards\" to " + game
                        + ": art/, cards.csv, cards.svg, icons/, sheetmill.toml")
                .contains("  cd '" + game + "'", "  /opt/mill/sheetmill preview ");
        assertThat(game.resolve(".gitignore")).hasContent("out/");
    }

    @Test
    void aSlipIsNotTakenForAFolder() {
        Run run = Run.of("init", "crads");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains(
                        "unknown example \"crads\"",
                        "did you mean \"cards\"?",
                        "for a folder of that name, write ./crads");
    }

    @Test
    void ifAnyNameIsTakenNothingIsWritten() throws IOException {
        Files.writeString(folder.resolve("cards.svg"), "mine");
        Files.writeString(folder.resolve("icons"), "a file");

        Run run = Run.of("init", "cards", folder);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .contains("error: nothing was written, since ", "cards.svg\", ", "icons\" are already there");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("cards.svg", "icons");
        assertThat(folder.resolve("cards.svg")).hasContent("mine");
    }

    @Test
    void aRepositoryKeepsItsOwnIgnoreFile() throws IOException {
        Files.writeString(folder.resolve(".gitignore"), "mine");

        Run.of("init", "badges", folder).succeeded();

        assertThat(folder.resolve(".gitignore")).hasContent("mine");
    }
}
