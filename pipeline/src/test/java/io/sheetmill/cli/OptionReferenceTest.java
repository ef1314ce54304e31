package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.job.option.Option;
import io.sheetmill.job.option.Options;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the tables of options in the docs to the code. */
class OptionReferenceTest {
    private static final Path DOCS = Path.of("..", "docs");
    private static final Pattern NAME = Pattern.compile("`(--?[A-Za-z0-9][\\w-]*)");

    static Set<String> commands() {
        return HelpTest.commands();
    }

    /** Returns the cells of each row that starts with an option. */
    private static List<List<String>> rowsOf(String page) throws IOException {
        return Files.readAllLines(DOCS.resolve(page)).stream()
                .filter(line -> line.startsWith("| `-"))
                .map(line -> List.of(line.substring(1).split("(?<!\\\\)\\|")))
                .toList();
    }

    private static List<String> namesIn(String text) {
        return NAME.matcher(text).results().map(found -> found.group(1)).toList();
    }

    private static List<OptionSpec> optionsOf(String command) {
        return Cli.commandLine().getSubcommands().get(command).getCommandSpec().options().stream()
                .filter(option -> !option.usageHelp() && !option.versionHelp())
                .toList();
    }

    /** A short name may be left to the row of the first page that has it. */
    @ParameterizedTest
    @CsvSource({
        "render, command-line.md",
        "run, batch-jobs.md",
        "check, check.md command-line.md",
        "preview, preview.md command-line.md"
    })
    void aCommandsTablesListItsOptionsAndNoOther(String command, String pages) throws IOException {
        Set<String> listed = new HashSet<>();
        for (String page : pages.split(" ", -1)) {
            rowsOf(page).forEach(row -> listed.addAll(namesIn(row.get(0))));
        }

        assertThat(listed)
                .containsExactlyInAnyOrderElementsOf(optionsOf(command).stream()
                        .flatMap(option -> Stream.of(option.names()))
                        .toList());
    }

    @Test
    void theReferenceGivesEachDefaultAndChoice() throws IOException {
        List<List<String>> rows = rowsOf("command-line.md");
        for (List<String> row : rows) {
            for (String name : namesIn(row.get(0))) {
                Options.find(name.substring(2)).ifPresent(option -> check(option, row));
            }
        }
        assertThat(rows).hasSizeGreaterThan(30);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyOptionOfEveryCommandIsInTheDocs(String command) throws IOException {
        StringBuilder docs = new StringBuilder();
        try (DirectoryStream<Path> pages = Files.newDirectoryStream(DOCS, "*.md")) {
            for (Path page : pages) {
                docs.append(Files.readString(page));
            }
        }

        assertThat(optionsOf(command))
                .allSatisfy(option -> assertThat(option.names())
                        .anyMatch(name -> Pattern.compile("[`\\[ ]" + name + "[`\\] =]")
                                .matcher(docs)
                                .find()));
    }

    private static void check(Option<?> option, List<String> row) {
        Matcher byDefault = Pattern.compile(" Default: (.*)\\.$").matcher(option.help());
        if (byDefault.find()) {
            assertThat(row.get(1).replace("`", "").strip().split(", ", -1))
                    .as("the default of " + option)
                    .contains(byDefault.group(1));
        }
        if (option.label().matches("[a-z0-9|-]+")) {
            assertThat(String.join("", row))
                    .as("the choices of " + option)
                    .contains(option.label().split("\\|", -1));
        }
    }
}
