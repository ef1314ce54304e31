package io.sheetmill.dropin.genpinoutsvg;

import io.sheetmill.Job;
import io.sheetmill.dropin.DropIn;
import io.sheetmill.dropin.Flag;
import io.sheetmill.engine.RepeatableJob;
import io.sheetmill.format.pinout.Pinout;
import io.sheetmill.job.Environment;
import io.sheetmill.job.Option;
import io.sheetmill.job.Options;
import io.sheetmill.job.Recipe;
import io.sheetmill.job.Settings;
import io.sheetmill.job.Syntax;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.FileType;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.Sinks;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The command {@code genpinoutsvg}. */
public final class GenPinoutSvgDropIn implements DropIn {
    private static final Option<Path> SVG = new Option<>(
            Option.Group.OUTPUT, "svg", Syntax.path("SVG"), null, "The file to write; by default svg/STEM.svg.");
    private static final Option<Boolean> OVERWRITE =
            new Option<>(Option.Group.OUTPUT, "overwrite", Syntax.flag(), "false", "Replace the file if it exists.");

    @Override
    public String name() {
        return "genpinoutsvg";
    }

    @Override
    public List<String> introduction() {
        return List.of(
                "Stand in for GenPinoutSVG, with its flags and file names.",
                "",
                "Example:",
                "  sheetmill genpinoutsvg board.csv board.svg --overwrite",
                "");
    }

    @Override
    public List<Flag> flags() {
        return List.of(Flag.of(OVERWRITE));
    }

    @Override
    public List<Option<?>> operands() {
        return List.of(Options.DATA, SVG);
    }

    @Override
    public Job job(Settings given, Environment environment, PrintStream out) {
        return new RepeatableJob(given.with(Options.FORMAT, Pinout.NAME), environment, new OneSvg());
    }

    private static final class OneSvg implements Recipe {
        /** The output is a plain file name, and no pattern that could be wrong. */
        @Override
        public void check(Settings settings) {}

        @Override
        public List<Sink> sinks(Recipe.Context context) {
            Path file = context.settings()
                    .given(SVG)
                    .orElseGet(
                            () -> Sinks.fileIn(Path.of("svg"), context.options().title(), ".svg"));
            if (Files.exists(file) && !context.settings().get(OVERWRITE)) {
                throw new ProblemException(
                        Origin.NOWHERE, Problem.quote(file) + " already exists", "add --overwrite to replace it");
            }
            return List.of(
                    Sinks.ofItems((item, side) -> file, FileType.SVG.encoder(context.options(), context.backends())));
        }
    }
}
