package io.sheetmill.cli;

import io.sheetmill.Result.Status;
import io.sheetmill.cli.console.Console;
import io.sheetmill.cli.console.ConsoleText;
import io.sheetmill.job.CalibrationWriter;
import io.sheetmill.job.Environment;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.UsageException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The command {@code calibrate}: writes the sheet that shows how far a printer shifts the backs. */
final class CalibrateCommand implements Command {
    private static final String OUTPUT = "--output";

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage()
                .header(
                        "Make a two-sided sheet from which to read a printer's --back-offset.",
                        "",
                        "Example:",
                        "  sheetmill calibrate -o calibration.pdf --page Letter",
                        "")
                .customSynopsis("sheetmill calibrate -o FILE.pdf [options]");
        spec.addOption(OptionSpec.builder("-o", OUTPUT)
                        .paramLabel("FILE.pdf")
                        .type(String.class)
                        .description("The file to write.")
                        .build())
                .addOption(JobArguments.specOf(Options.PAGE).toBuilder()
                        .description("A4, A3, Letter, Legal and the like, or a size such as 320x450mm. Default: A4.")
                        .build())
                .addOption(JobArguments.specOf(Options.LANDSCAPE))
                .addOption(JobArguments.specOf(Options.FLIP));
    }

    @Override
    public Status run(ParseResult arguments, Environment environment, Console console) {
        if (!arguments.hasMatchedOption(OUTPUT)) {
            throw new UsageException("no output is given", "add one, such as -o calibration.pdf");
        }
        String output = arguments.matchedOptionValue(OUTPUT, "");
        Settings settings = JobArguments.read(arguments, List.of(Options.PAGE, Options.LANDSCAPE, Options.FLIP));
        CalibrationWriter.write(output, settings, environment, problem -> ConsoleText.print(problem, console.err()));
        console.err().println("print " + ConsoleText.visible(output) + " on both sides of one sheet, at actual size");
        return Status.DONE;
    }
}
