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

/** The command {@code init}: writes a project to start from, and says what to do with it. */
final class InitCommand implements Command {
    private static final String DEFAULT = StarterProject.EXAMPLE_NAMES.get(0);

    private static final String EXAMPLES = """
            Examples:
              sheetmill init
              sheetmill init my-deck
              sheetmill init badges conference
              sheetmill init drawing.svg
            """;

    private static final String NEXT = """
              %1$s preview    # see it in the browser, and watch it change as you save
              %1$s check      # list every problem
              %1$s run        # write the outputs to out/""";

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage()
                .header(
                        "Start a project from an example, or from a drawing of your own. No file is overwritten.",
                        "",
                        EXAMPLES)
                .customSynopsis("sheetmill init [EXAMPLE] [DIR]", "       sheetmill init DRAWING.svg");
        spec.addPositional(JobArguments.operand(
                        0,
                        "EXAMPLE",
                        "One of " + String.join(", ", StarterProject.EXAMPLE_NAMES) + ". Default: " + DEFAULT
                                + ". A drawing gets a table and a job file beside it."))
                .addPositional(JobArguments.operand(1, "DIR", "Where to write it. By default the working directory."));
    }

    @Override
    public Status run(ParseResult arguments, Environment environment, Console console) {
        String first = arguments.matchedPositionalValue(0, DEFAULT);
        boolean namesExample = StarterProject.EXAMPLE_NAMES.contains(first);
        boolean namesDrawing = first.matches("(?is).+\\.svgz?");
        if (namesDrawing && arguments.hasMatchedPositional(1)) {
            throw new UsageException(
                    "a drawing's project is written beside it",
                    "leave out the folder, or copy the drawing there first");
        } else if (!namesExample && !namesDrawing) {
            refuseTypo(first, arguments.hasMatchedPositional(1));
        }
        String example = namesExample ? first : DEFAULT;
        String folder = namesDrawing
                ? Path.of(first).resolveSibling("").toString()
                : namesExample ? arguments.matchedPositionalValue(1, "") : first;
        StarterProject project = namesDrawing ? StarterProject.around(Path.of(first)) : StarterProject.example(example);
        project.writeTo(Path.of(folder));

        PrintStream err = console.err();
        boolean here = folder.isEmpty() || folder.equals(".");
        err.println((namesDrawing
                        ? "wrote a project for " + ConsoleText.visible(Problem.quote(first))
                        : "wrote the example " + Problem.quote(example))
                + (here ? "" : " to " + ConsoleText.visible(folder)) + ": " + String.join(", ", project.contents()));
        err.println("next:");
        if (!here) {
            err.println("  cd " + ConsoleText.visible(forShell(folder)));
        }
        NEXT.formatted(forShell(ownName(environment))).lines().forEach(line -> err.println("  " + line));
        return Status.DONE;
    }

    /** An only operand that is no example is the folder, unless it looks like a typo for one. */
    private static void refuseTypo(String first, boolean hasFolder) {
        if (hasFolder || (Spelling.nearest(first, StarterProject.EXAMPLE_NAMES).isPresent() && !first.contains("/"))) {
            throw new UsageException(
                    "unknown example " + Problem.quote(first),
                    Spelling.hint(first, StarterProject.EXAMPLE_NAMES, "examples")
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
