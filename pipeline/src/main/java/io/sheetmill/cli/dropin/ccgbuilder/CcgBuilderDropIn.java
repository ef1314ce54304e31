package io.sheetmill.cli.dropin.ccgbuilder;

import io.sheetmill.Diagnostic.Severity;
import io.sheetmill.Job;
import io.sheetmill.cli.dropin.DropIn;
import io.sheetmill.cli.dropin.DropInFlag;
import io.sheetmill.flow.ErrorPolicy;
import io.sheetmill.format.layers.LayersFormat;
import io.sheetmill.job.DefaultJob;
import io.sheetmill.job.Environment;
import io.sheetmill.job.option.Option;
import io.sheetmill.job.option.OptionSyntax;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** The command {@code ccgbuilder}, which stands in for CCG Builder and draws in the {@code layers} format. */
public final class CcgBuilderDropIn implements DropIn {
    private static final String INTRODUCTION = """
            Stand in for CCG Builder, with its flags and file names.

            Example:
              sheetmill ccgbuilder -l layout.csv -i items.csv

            Each item's PNG goes to its filename, below the working directory.
            """;

    private enum ErrorMode {
        HALT,
        IGNORE,
        DELETE
    }

    private static final Option<Path> LAYOUT =
            new Option<>(Option.Group.INPUT, "layout", OptionSyntax.path("FILE"), "layout.csv", "The layout table.");
    private static final Option<String> ITEMS =
            new Option<>(Option.Group.INPUT, "item", OptionSyntax.text("FILE"), "items.csv", "The item table.");
    private static final Option<String> PREFIX = new Option<>(
            Option.Group.INPUT, "prefix", OptionSyntax.text("P"), null, "Read P-layout.csv and P-items.csv.");
    private static final Option<Boolean> QUIET = new Option<>(
            Option.Group.RUNNING, "quiet", OptionSyntax.flag(), "false", "Print only warnings and errors.");
    private static final Option<ErrorMode> ERROR_MODE = new Option<>(
            Option.Group.RUNNING,
            "errorMode",
            OptionSyntax.choice(List.of("halt", "ignore", "delete"), List.of(ErrorMode.values())),
            "halt",
            "Stop at a bad item, write it without its bad layer, or remove its old file and stop.");

    @Override
    public Usage usage() {
        return new Usage(
                INTRODUCTION,
                List.of(
                        DropInFlag.of("-l", LAYOUT),
                        new DropInFlag(List.of("-i", "--item", "--db"), ITEMS),
                        DropInFlag.of("-p", PREFIX),
                        DropInFlag.of("-q", QUIET),
                        DropInFlag.of("-e", ERROR_MODE)),
                List.of());
    }

    @Override
    public Severity mildestShown(Settings given) {
        return given.get(QUIET) ? Severity.WARNING : Severity.NOTE;
    }

    @Override
    public Job job(Settings given, Environment environment, PrintStream out) {
        ErrorMode mode = given.get(ERROR_MODE);
        String prefix = given.given(PREFIX).map(text -> text + "-").orElse("");
        Settings settings = given.with(Options.FORMAT, LayersFormat.NAME)
                .with(Options.ONE_EACH, true)
                .with(Options.DATA, given.given(ITEMS).orElse(prefix + given.get(ITEMS)))
                .plus(Options.TEMPLATE, given.given(LAYOUT).map(Path::toString).orElse(prefix + given.get(LAYOUT)))
                .with(Options.ON_ERROR, mode == ErrorMode.IGNORE ? ErrorPolicy.OnError.SKIP : ErrorPolicy.OnError.HALT);
        return new DefaultJob(
                settings, environment, new CcgBuilderMode(mode == ErrorMode.IGNORE, mode == ErrorMode.DELETE));
    }
}
