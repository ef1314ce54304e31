package io.sheetmill.cli;

import io.sheetmill.cli.console.Console;
import io.sheetmill.job.Environment;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One thing that sheetmill can be asked to do. {@link Cli} lists them all. */
interface Command {
    String name();

    /** Describes the command's arguments and help. {@link Cli} adds the options that all commands have. */
    CommandSpec spec();

    /**
     * Does what {@code arguments} ask.
     *
     * @throws UsageException if they make no sense
     */
    ExitStatus run(ParseResult arguments, Environment environment, Console console);
}
