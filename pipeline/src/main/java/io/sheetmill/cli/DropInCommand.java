package io.sheetmill.cli;

import io.sheetmill.Job;
import io.sheetmill.Result.Status;
import io.sheetmill.cli.console.Console;
import io.sheetmill.cli.console.JobPrinter;
import io.sheetmill.cli.console.RunSummary;
import io.sheetmill.cli.dropin.DropIn;
import io.sheetmill.cli.dropin.DropInFlag;
import io.sheetmill.job.Environment;
import io.sheetmill.job.option.Option;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Makes a command of a {@link DropIn}: it reads the other tool's command line, and runs the job that comes of it. */
record DropInCommand(DropIn dropIn) implements Command {

    @Override
    public void describe(CommandSpec spec) {
        StringBuilder synopsis = new StringBuilder("sheetmill " + spec.name() + " [flags] [--]");
        for (Option<?> operand : dropIn.usage().operands()) {
            String label = operand.name().toUpperCase(Locale.ROOT);
            synopsis.append(' ').append(label);
            spec.addPositional(JobArguments.operand(spec.positionalParameters().size(), label, operand.help()));
        }
        JobArguments.addFlags(spec, flags());
        spec.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        spec.usageMessage()
                .header(dropIn.usage().introduction().split("\n", -1))
                .customSynopsis(synopsis.toString());
        // Where -1 is a flag, -1mm is still a value.
        spec.parser().allowOptionsAsOptionParameters(true);
    }

    @Override
    public Status run(ParseResult arguments, Environment environment, Console console) {
        Settings settings = Settings.DEFAULTS;
        for (DropInFlag flag : flags()) {
            settings = plus(
                    settings,
                    flag.option(),
                    arguments.matchedOption(flag.names().get(0)));
        }
        List<Option<?>> operands = dropIn.usage().operands();
        for (int i = 0; i < operands.size(); i++) {
            settings = plus(settings, operands.get(i), arguments.matchedPositional(i));
        }
        Job job = dropIn.job(settings, environment, console.out());
        boolean verbose = Cli.isVerbose(arguments);
        JobPrinter printer = new JobPrinter(console, null, new RunSummary(), dropIn.mildestShown(settings), verbose);
        return JobRunner.of(console, verbose, runner -> runner.run(job, printer));
    }

    private List<DropInFlag> flags() {
        return Stream.concat(dropIn.usage().flags().stream(), Stream.of(DropInFlag.of(Options.NO_SYSTEM_FONTS)))
                .toList();
    }

    /** An empty value is none: that is how a dialog or a script passes a field that was left blank. */
    private static Settings plus(Settings settings, Option<?> option, @Nullable ArgSpec matched) {
        Settings result = settings;
        for (String text : JobArguments.textsOf(option, matched)) {
            result = text.isEmpty() ? result : result.plus(option, text);
        }
        return result;
    }
}
