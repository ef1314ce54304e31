package io.sheetmill.cli;

import io.sheetmill.Result.Status;
import io.sheetmill.cli.console.Console;
import io.sheetmill.cli.console.ConsoleText;
import io.sheetmill.job.Environment;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Spelling;
import io.sheetmill.problem.UsageException;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command {@code init}: writes an example project to start from, and says what to do with it. */
final class InitCommand implements Command {
    private static final String DEFAULT = ExampleProject.NAMES.get(0);

    private static final String EXAMPLES = """
            Examples:
              sheetmill init
              sheetmill init my-deck
              sheetmill init badges conference
            """;

    private static final String NEXT = """
              %1$s preview    # see it in the browser, and watch it change as you save
              %1$s check      # list every problem
              %1$s run        # write the outputs to out/""";

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage()
                .header("Start a project from an example. No file is overwritten.", "", EXAMPLES)
                .customSynopsis("sheetmill init [EXAMPLE] [DIR]");
        spec.addPositional(JobArguments.operand(
                        0,
                        "EXAMPLE",
                        "One of " + String.join(", ", ExampleProject.NAMES) + ". Default: " + DEFAULT + "."))
                .addPositional(JobArguments.operand(1, "DIR", "Where to write it. By default the working directory."));
    }

    @Override
    public Status run(ParseResult arguments, Environment environment, Console console) {
        String first = arguments.matchedPositionalValue(0, DEFAULT);
        boolean namesExample = ExampleProject.NAMES.contains(first);
        if (!namesExample) {
            refuseTypo(first, arguments.hasMatchedPositional(1));
        }
        String example = namesExample ? first : DEFAULT;
        String folder = namesExample ? arguments.matchedPositionalValue(1, "") : first;
        ExampleProject project = ExampleProject.of(example);
        project.writeTo(Path.of(folder));

        PrintStream err = console.err();
        boolean here = folder.isEmpty() || folder.equals(".");
        err.println("wrote the example " + Problem.quote(example) + (here ? "" : " to " + ConsoleText.visible(folder))
                + ": " + String.join(", ", project.contents()));
        err.println("next:");
        if (!here) {
            err.println("  cd " + ConsoleText.visible(forShell(folder)));
        }
        NEXT.formatted(forShell(ownName(environment))).lines().forEach(line -> err.println("  " + line));
        return Status.DONE;
    }

    /** An only operand that is no example is the folder, unless it looks like a typo for one. */
    private static void refuseTypo(String first, boolean hasFolder) {
        if (hasFolder || (Spelling.nearest(first, ExampleProject.NAMES).isPresent() && !first.contains("/"))) {
            throw new UsageException(
                    "unknown example " + Problem.quote(first),
                    Spelling.hint(first, ExampleProject.NAMES, "examples")
                            + (hasFolder ? "" : "; for a folder of that name, write ./" + first));
        }
    }

    /** Returns what the user can type from any folder: the launcher's path, if the name alone would not be found. */
    private static String ownName(Environment environment) {
        String launcher = environment.variables().apply("SHEETMILL_LAUNCHER");
        String path = Objects.requireNonNullElse(environment.variables().apply("PATH"), "");
        boolean onPath = Stream.of(path.split(File.pathSeparator))
                .map(folder -> new File(folder, "sheetmill"))
                .anyMatch(file -> file.isAbsolute() && file.isFile());
        return launcher == null || onPath ? "sheetmill" : launcher;
    }

    private static String forShell(String word) {
        if (word.matches("[\\w./+:@-]+")) {
            return word;
        }
        return File.separatorChar == '/' ? "'" + word.replace("'", "'\\''") + "'" : '"' + word + '"';
    }
}
