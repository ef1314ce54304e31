package io.sheetmill.cli;

import io.sheetmill.Result.Status;
import io.sheetmill.cli.console.Console;
import io.sheetmill.job.Environment;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A subcommand of sheetmill, such as {@code render}. {@link Cli} lists them all, by name. */
interface Command {

    /** Adds its arguments and help to {@code spec}, which has its name. {@link Cli} adds the common options. */
    void describe(CommandSpec spec);

    /**
     * Does what {@code arguments} ask.
     *
     * @throws UsageException if they make no sense
     */
    Status run(ParseResult arguments, Environment environment, Console console);
}
