package io.sheetmill.cli;

import io.sheetmill.batch.JobFile;
import io.sheetmill.batch.NamedJob;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.UsageException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * The jobs that {@code check} or {@code preview} is asked for: by the arguments of {@code render}, or from a job file.
 *
 * @param names those of the job file's jobs that are wanted; none for all
 * @param flags override the job file's values
 */
record RequestedJobs(Optional<Path> jobFile, List<String> names, Settings flags) {

    static void addTo(CommandSpec command) {
        command.addPositional(JobArguments.operands(
                Options.DATA.label(), "A table; or in its place, the name of a job in the job file."));
        command.addOption(JobArguments.jobFileSpec());
        JobArguments.addOptions(command, JobArguments.OPTIONS);
    }

    /** Reads the arguments. Before it refuses any, it gives {@code valid} the sound flags, and the job file. */
    static RequestedJobs of(ParseResult arguments, BiConsumer<Settings, Path> valid) {
        List<String> operands = List.of(arguments.matchedPositionalValue(0, new String[0]));
        Path file = JobArguments.jobFile(arguments);
        boolean usesJobFile = operands.isEmpty()
                || arguments.hasMatchedOption(JobArguments.JOB_FILE)
                || (Files.exists(file) && !isTable(operands.get(0)));
        Settings table = usesJobFile ? Settings.DEFAULTS : Settings.DEFAULTS.plus(Options.DATA, operands.get(0));
        Settings flags =
                JobArguments.read(arguments, JobArguments.OPTIONS, read -> valid.accept(read.over(table), file));
        if (usesJobFile) {
            return new RequestedJobs(Optional.of(file), operands, flags);
        } else if (operands.size() > 1) {
            throw new UsageException(
                    "unexpected argument " + Problem.quote(operands.get(1)),
                    "name one table, and its template with -t");
        }
        return new RequestedJobs(Optional.empty(), List.of(), flags.over(table));
    }

    /** Reads any job file afresh. The job of a table has no name. */
    List<NamedJob> jobs(Problems problems) {
        if (jobFile.isEmpty()) {
            return List.of(new NamedJob("", Origin.NOWHERE, flags));
        }
        List<NamedJob> jobs = JobFile.read(jobFile.get(), problems).select(names).stream()
                .map(job -> new NamedJob(
                        job.name(), job.origin(), flags.over(job.settings().without(Options.REPORT))))
                .toList();
        jobs.forEach(NamedJob::checkHasData);
        return jobs;
    }

    /** A name with an extension is taken for a table even if it is missing, which is then the better message. */
    private static boolean isTable(String operand) {
        return operand.equals("-")
                || operand.matches("(?s).*([/\\\\].*|\\.[A-Za-z]{3,6})")
                || new File(operand).isFile();
    }
}
