package io.sheetmill.cli.dist;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.cli.Cli;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class ManPageTest {
    private final CommandSpec root = Cli.commandLine().getCommandSpec();

    @Test
    void everyCommandHasAPageWithAllItsOptions() {
        assertThat(CommandSpecs.commandsOf(root)).isNotEmpty().allSatisfy(command -> {
            assertThat(ManPage.of(root, "1.0"))
                    .contains(".TP\n\\fB" + command.name() + "\\f", ".BR sheetmill\\-" + command.name() + " (1)");
            List<String> names = Pattern.compile("\\.TP\n\\\\fB(-.*)\\\\fI")
                    .matcher(ManPage.of(command, "1.0").replace("\\-", "-"))
                    .results()
                    .flatMap(entry -> Stream.of(entry.group(1).split(", ", -1)))
                    .toList();
            assertThat(names)
                    .containsExactlyInAnyOrderElementsOf(CommandSpecs.optionsOf(command).stream()
                            .flatMap(option -> Stream.of(option.names()))
                            .toList());
        });
    }

    @Test
    void examplesKeepTheirLinesAndNoTextBecomesARequest() {
        CommandSpec command = CommandSpec.create().name("mill");
        command.usageMessage()
                .header("Grinds 100%% of it.", "", "Examples:", "  ./mill -a 'é\\'", "  mill")
                .footer("", ".mill holds its settings.");
        command.addOption(OptionSpec.builder("--grain")
                .type(String.class)
                .paramLabel("KIND")
                .description(".rye or .oat")
                .build());

        assertThat(ManPage.of(command, "1.0"))
                .contains(".SH NAME\nmill \\- Grinds 100% of it\n")
                .contains("Examples:\n.nf\n  ./mill \\-a \\(aq\\[u00E9]\\e\\(aq\n  mill\n.fi\n")
                .contains(".PP\n\\&.mill holds its settings.\n")
                .contains(".TP\n\\fB\\-\\-grain\\fI=KIND\\fR\n\\&.rye or .oat\n");
    }
}
