package io.sheetmill.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.item.Face;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Severity;
import io.sheetmill.scene.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** Every column changes what is printed or is reported, and every cell prints as its owner sees it or is reported. */
class NothingInSilenceTest {
    private static final List<String> NAMES = List.of("alpha", "beta", "gamma");

    /** Ways to put a name into a drawing, of which many leave a column nothing to do. */
    private static final List<String> ELEMENTS = List.of(
            "<text id='@' x='5' y='20'>x</text>",
            "<text id='@' style='fill:navy'><tspan x='5' y='20' style='fill:teal;font-size:8px'>x</tspan></text>",
            "<text id='@' x='5' y='20' display='none'>x</text>",
            "<text id='@' x='900' y='20'>x</text>",
            "<text id='@' x='390' y='20'>x</text>",
            "<text id='@' style='shape-inside:url(#box)'>x</text>",
            "<text data-name='@' x='5' y='20'>x</text>",
            "<text x='5' y='20'>{{@}}</text>",
            "<text x='5' y='20'>%<tspan x='15'>@</tspan>% <tspan id='@' font-weight='bold'>x</tspan></text>",
            "<defs><text id='@'>x</text></defs>",
            "<g id='@'><text x='5' y='20' fill='teal'>x</text></g>",
            "<g id='@'><text x='5' y='20'>x</text><text x='5' y='40'>y</text></g>",
            "<g id='@'><rect width='9' height='9' style='fill:teal'/></g>",
            "<g style='display:none'><text id='@' x='5' y='20'>x</text></g>",
            "<rect id='@' width='9' height='9' style='fill:teal'/>",
            "<text id='@_x' x='5' y='20'>x</text>");

    private static final List<String> ENDINGS =
            List.of("", "", "", "?", "[style:fill]", "[fill]", "[style:font-size]", "[style:speed]");

    /** None of them pairs up with another as a mark. */
    private static final List<String> PIECES = List.of(
            "a",
            "Zoë",
            "3 / 4",
            "w/",
            "5*",
            "2*X",
            "{2}",
            "<none>",
            "50%",
            "$a",
            "and/or",
            "a\\b",
            "Featherstonehaugh");

    @Property(seed = "15", tries = 400)
    void holdsForAnyDrawingAndTable(
            @ForAll("artwork") String artwork,
            @ForAll("headers") List<String> headers,
            @ForAll("words") String words,
            @ForAll boolean isMerge)
            throws IOException {
        Path folder = Files.createTempDirectory("silence");
        try {
            Function<List<String>, Outcome> run = cells -> run(folder, artwork, headers, cells, isMerge);
            List<String> cells = IntStream.range(0, headers.size())
                    .mapToObj(i -> cellsFor(headers.get(i), words + i).get(0))
                    .toList();
            Outcome first = run.apply(cells);
            for (int i = 0; i < headers.size(); i++) {
                boolean isReported = first.reports(i + (isMerge ? 1 : 2));
                Statistics.collect(isReported);
                if (!isReported) {
                    List<String> other = new ArrayList<>(cells);
                    other.set(i, cellsFor(headers.get(i), words).get(1));
                    assertThat(run.apply(other).look)
                            .as("the look with another %s", headers.get(i))
                            .isNotEqualTo(first.look);
                    if (NAMES.contains(headers.get(i))) {
                        assertThat(first.text).contains(cells.get(i).replace(" ", ""));
                    }
                }
            }
            Statistics.coverage(coverage -> coverage.check(false).percentage(share -> share > 25));
        } finally {
            for (String name : List.of("t.svg", "t.csv", "")) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }

    @Provide
    Arbitrary<String> artwork() {
        return Arbitraries.of(ELEMENTS)
                .list()
                .ofSize(NAMES.size())
                .map(chosen -> IntStream.range(0, chosen.size())
                        .mapToObj(i -> chosen.get(i).replace("@", NAMES.get(i)))
                        .collect(Collectors.joining()));
    }

    @Provide
    Arbitrary<List<String>> headers() {
        return Combinators.combine(Arbitraries.of(NAMES), Arbitraries.of(ENDINGS))
                .as(String::concat)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Provide
    Arbitrary<String> words() {
        return Arbitraries.of(PIECES).list().ofMinSize(1).ofMaxSize(4).map(pieces -> String.join(" ", pieces) + " n");
    }

    private static List<String> cellsFor(String header, String words) {
        if (header.endsWith("?")) {
            return List.of("yes", "no");
        }
        return header.contains("fill")
                ? List.of("red", "lime")
                : header.endsWith("]") ? List.of("7", "9") : List.of(words, "other");
    }

    private static Outcome run(Path folder, String artwork, List<String> headers, List<String> cells, boolean isMerge) {
        SvgProject project = new SvgProject(
                        folder,
                        "<defs><rect id='box' width='50' height='30'/></defs><g><rect id='card' width='400' height='300' fill='none'/>"
                                + artwork + "</g>")
                .as(isMerge ? "merge" : "countersheet");
        try {
            Face face = project.items(
                            (isMerge ? "" : "card,") + String.join(",", headers),
                            (isMerge ? "" : "1,") + String.join(",", cells))
                    .get(0)
                    .front();
            Node drawn = face.draw(1, project.problems::add);
            return new Outcome(
                    drawn.fingerprint(), new DrawnContent(drawn).text().replace("|", ""), project.problems);
        } catch (ProblemException refused) {
            return new Outcome(0, "", List.of(refused.problem()));
        }
    }

    private record Outcome(long look, String text, List<Problem> problems) {
        boolean reports(int column) {
            return problems.stream()
                    .anyMatch(problem -> problem.severity() == Severity.ERROR
                            || (problem.severity() == Severity.WARNING
                                    && problem.origin().file().endsWith(".csv")
                                    && problem.origin().column() == column));
        }
    }
}
