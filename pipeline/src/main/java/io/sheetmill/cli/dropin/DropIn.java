package io.sheetmill.cli.dropin;

import io.sheetmill.Diagnostic.Severity;
import io.sheetmill.Job;
import io.sheetmill.job.Environment;
import io.sheetmill.job.option.Option;
import io.sheetmill.job.option.Settings;
import java.io.PrintStream;
import java.util.List;

/** A command that stands in for another tool. */
public interface DropIn {
    String name();

    /** Returns the lines that start its help. The first says what it does. */
    List<String> introduction();

    List<DropInFlag> flags();

    /** Returns what the arguments that follow the flags set, in order. */
    List<Option<?>> operands();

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
