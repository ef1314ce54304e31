package io.sheetmill.cli.dropin;

import io.sheetmill.Diagnostic.Severity;
import io.sheetmill.Job;
import io.sheetmill.job.Environment;
import io.sheetmill.job.option.Option;
import io.sheetmill.job.option.Settings;
import java.io.PrintStream;
import java.util.List;

/** A command that stands in for another tool: it takes that tool's flags, and writes that tool's files. */
public interface DropIn {
    /**
     * The tool's command line.
     *
     * @param introduction starts the help; its first line says what the command does
     * @param operands what the arguments that follow the flags set, in order
     */
    record Usage(String introduction, List<DropInFlag> flags, List<Option<?>> operands) {}

    Usage usage();

    /** Returns the mildest problem that the flags ask to see. Progress and the summary count as notes. */
    default Severity mildestShown(Settings given) {
        return Severity.NOTE;
    }

    /**
     * Translates a command line.
     *
     * @param given the values of the flags and operands
     * @param out standard output
     * @throws UsageException if they make no job
     */
    Job job(Settings given, Environment environment, PrintStream out);
}
