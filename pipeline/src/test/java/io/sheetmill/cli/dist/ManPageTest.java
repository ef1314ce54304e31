package io.sheetmill.cli.dist;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.cli.Cli;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;

class ManPageTest {
    private final CommandSpec root = Cli.commandLine().getCommandSpec();

    @Test
    void everyCommandHasAPageWithAllItsOptions() {
        assertThat(CommandSpecs.commandsOf(root)).isNotEmpty().allSatisfy(command -> {
            assertThat(ManPage.of(root, "1.0")).contains("\\fBsheetmill\\-" + command.name() + "\\fR(1)");
            assertThat(ManPage.of(command, "1.0").replace("\\-", "-"))
                    .contains(command.optionsMap().keySet().stream()
                            .filter(name -> !command.optionsMap().get(name).hidden())
                            .map(name -> "\\fB" + name + "\\fR")
                            .toList());
        });
    }

    @Test
    void examplesKeepTheirLinesAndNoTextBecomesARequest() {
        CommandSpec command = CommandSpec.create().name("mill");
        command.usageMessage().header("Grinds 100%% of it.", "", "Examples:", "  ./mill -a 'é\\'", "  mill");

        assertThat(ManPage.of(command, "1.0"))
                .contains(".SH NAME\nmill \\- Grinds 100% of it\n")
                .contains(".SH EXAMPLES\n.nf\n\\&./mill \\-a \\(aq\\[u00E9]\\e\\(aq\nmill\n.fi\n");
    }
}
