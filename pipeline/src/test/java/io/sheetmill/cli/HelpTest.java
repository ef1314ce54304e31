package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.job.Environment;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
    static Set<String> commands() {
        return Cli.commandLine().getSubcommands().keySet();
    }

    private static Run run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new Cli(Environment.system(), Run.console(out, err)).run(arguments);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandOpensWithExamplesThatParse(String command) {
        List<String> lines = run(command, "--help").out().lines().toList();

        assertThat(lines.get(2)).matches("Examples?:");
        assertThat(lines.stream().skip(3).takeWhile(line -> !line.isBlank()))
                .isNotEmpty()
                .allSatisfy(example -> assertThat(Cli.commandLine()
                                .parseArgs(example.replaceFirst("^  sheetmill ", "")
                                        .replaceFirst(" >.*", "")
                                        .split(" ", -1))
                                .subcommand()
                                .commandSpec()
                                .name())
                        .isEqualTo(command));
        assertThat(run("help", command).out().lines()).containsExactlyElementsOf(lines);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void noMoreThanAFewOptionsAreWithoutAGroup(String command) {
        assertThat(Cli.commandLine()
                        .getSubcommands()
                        .get(command)
                        .getCommandSpec()
                        .options())
                .filteredOn(option -> option.group() == null && !option.hidden())
                .hasSizeLessThan(7);
    }

    @Test
    void theCommandsComeInANewcomersOrderAndTheDropInsApart() {
        assertThat(run("--help").out())
                .containsSubsequence(
                        "Commands:",
                        "  init ",
                        "  preview ",
                        "  check ",
                        "  run ",
                        "  render ",
                        "Drop-ins",
                        "  hctiws ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            preveiw               | did you mean "preview"?
            help chekc            | did you mean "check"?
            cards.csv -o deck.pdf | start with a command, as in sheetmill render cards.csv
            preview --prot 1      | did you mean "--port"?
            run --froce           | did you mean "--force"?
            check --stirct        | did you mean "--strict"?
            render a.csv --prune  | it is an option of sheetmill run
            run --dpi 600         | write it in the job file, as dpi = N
            """)
    void aSlipIsAnsweredWithWhatWasMeant(String arguments, String hint) {
        Run run = run(arguments.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("hint: " + hint);
    }
}
