package io.sheetmill.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Severity;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileFinderTest {
    private final List<Problem> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void triesTheFoldersInOrder() throws IOException {
        Path first = touch("a/x.png");
        Path second = touch("b/x.png");
        Path only = touch("b/y.png");
        FileFinder finder = new FileFinder(List.of(folder.resolve("a"), folder.resolve("b")), Confinement.NONE);

        assertThat(finder.find("x.png", "picture", warnings::add)).isEqualTo(first);
        assertThat(finder.find("y.png", "picture", warnings::add)).isEqualTo(only);
        assertThat(finder.first(folder.resolve("b")).find("x.png", "picture", warnings::add))
                .isEqualTo(second);
    }

    @Test
    void takesEveryWayOfWritingAPath() throws IOException {
        Path file = touch("my art/a+b.png");
        String url = file.toUri().toString();

        for (String name : List.of(
                "my art/a+b.png",
                "my art\\a+b.png",
                "my%20art/a+b.png",
                "file:my%20art/a%2Bb.png",
                file.toString(),
                url,
                url.replace("file://", "FILE://localhost"))) {
            assertThat(find(name)).as(name).isEqualTo(file);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void findsAFileFromAnotherComputerByTheEndOfItsPath() throws IOException {
        touch("crest.png");
        Path file = touch("art/crest.png");

        for (String name : List.of(
                "/no/such/art/crest.png",
                "C:\\Users\\ines\\art\\crest.png",
                "file:///D:/fair/art/crest.png",
                "\\\\server\\art\\crest.png",
                "../../gone/art/crest.png")) {
            assertThat(find(name)).as(name).isEqualTo(file);
        }
        assertThat(warnings).hasSize(5).allMatch(problem -> problem.severity() == Severity.NOTE);
        assertThatThrownBy(() -> find("other/crest.png")).hasMessageContaining("not found");
        assertThatThrownBy(() -> find("https://example.org/art/crest.png")).hasMessageContaining("network");
    }

    @Test
    void prefersAPercentSignThatIsInTheName() throws IOException {
        touch("50 .png");
        Path literal = touch("50%20.png");

        assertThat(find("50%20.png")).isEqualTo(literal);
    }

    @Test
    void takesAnotherLetterCaseWithAWarning() throws IOException {
        Path file = touch("art/dragon.png");
        assumeFalse(Files.exists(folder.resolve("ART")), "this disk ignores case");

        assertThat(find("Art/Dragon.PNG")).isEqualTo(file);
        assertThat(warnings).singleElement().hasToString("""
                warning: picture "Art/Dragon.PNG" is spelt "art/dragon.png" on disk
                  hint: use the same letter case as the file""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"art/drgon.png", "arts/dragon.png", "art/dragon.jpeg", "art/dragon"})
    void suggestsWhatWasMeant(String name) throws IOException {
        touch("art/dragon.png");

        assertThatThrownBy(() -> find(name))
                .hasMessage("error: picture \"" + name + "\" not found\n  hint: did you mean \"art/dragon.png\"?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unicorn.png", "art", ""})
    void otherwiseSaysWhereItLooked(String name) throws IOException {
        touch("art/dragon.png");

        assertThatThrownBy(() -> find(name))
                .hasMessage("error: picture \"" + name + "\" not found\n  hint: looked in " + Problem.quote(folder));
    }

    @Test
    void findsNothingByANameThatNoFileCanHave() {
        assertThatThrownBy(() -> find("a\0.png")).hasMessageEndingWith("not found\n  hint: check the path");
    }

    @Test
    void refusesTheNetwork() throws IOException {
        try (var own = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String place = "//localhost:" + own.getLocalPort() + "/a.png";
            for (String name : List.of("http:" + place, "HTTPS:" + place, "file:" + place, place.replace('/', '\\'))) {
                assertThatThrownBy(() -> find(name))
                        .hasMessage("error: picture \"" + name + "\" is on the network, and only local files are read\n"
                                + "  hint: download it, and name the copy");
            }
        }
    }

    private Path find(String name) {
        return new FileFinder(List.of(folder), Confinement.NONE).find(name, "picture", warnings::add);
    }

    private Path touch(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.createFile(file);
    }
}
