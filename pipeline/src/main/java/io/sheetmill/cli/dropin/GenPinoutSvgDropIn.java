package io.sheetmill.cli.dropin;

import static io.sheetmill.job.option.Option.Group.OUTPUT;
import static io.sheetmill.job.option.OptionSyntax.path;

import io.sheetmill.Job;
import io.sheetmill.format.pinout.PinoutFormat;
import io.sheetmill.item.Deck;
import io.sheetmill.job.DefaultJob;
import io.sheetmill.job.Environment;
import io.sheetmill.job.SinkFactory;
import io.sheetmill.job.option.Option;
import io.sheetmill.job.option.OptionSyntax;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.FileType;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.file.FileSink;
import io.sheetmill.sink.naming.SafeName;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The command {@code genpinoutsvg}, which stands in for GenPinoutSVG and draws in the {@code pinout} format. */
public final class GenPinoutSvgDropIn implements DropIn {
    private static final String INTRODUCTION = """
            Stand in for GenPinoutSVG, with its flags and file names.

            Example:
              sheetmill genpinoutsvg board.csv board.svg --overwrite
            """;

    private static final Option<Path> SVG =
            new Option<>(OUTPUT, "svg", path("SVG"), null, "The file to write; by default svg/STEM.svg.");
    private static final Option<Boolean> OVERWRITE =
            new Option<>(OUTPUT, "overwrite", OptionSyntax.flag(), "false", "Replace the file if it exists.");

    @Override
    public Usage usage() {
        return new Usage(INTRODUCTION, List.of(DropInFlag.of(OVERWRITE)), List.of(Options.DATA, SVG));
    }

    @Override
    public Job job(Settings given, Environment environment, PrintStream out) {
        return new DefaultJob(given.with(Options.FORMAT, PinoutFormat.NAME), environment, new OneSvg());
    }

    private static final class OneSvg implements DropInMode {
        @Override
        public List<Sink<?, ?>> sinks(Deck deck, SinkFactory factory) {
            Path file = factory.settings()
                    .given(SVG)
                    .orElseGet(() ->
                            SafeName.fileIn(Path.of("svg"), factory.options().title(), ".svg"));
            if (Files.exists(file) && !factory.settings().get(OVERWRITE)) {
                throw new ProblemException(
                        Origin.NOWHERE, Problem.quote(file) + " already exists", "add --overwrite to replace it");
            }
            return List.of(new FileSink.OfItems((item, side) -> file, factory.encoder(FileType.SVG), factory.writer()));
        }
    }
}
