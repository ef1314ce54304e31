package io.sheetmill.cli.dropin.ccgbuilder;

import static io.sheetmill.job.option.Option.Group.INPUT;
import static io.sheetmill.job.option.Option.Group.RUNNING;
import static io.sheetmill.job.option.OptionSyntax.path;
import static io.sheetmill.job.option.OptionSyntax.text;

import io.sheetmill.Diagnostic.Severity;
import io.sheetmill.Job;
import io.sheetmill.cli.dropin.DropIn;
import io.sheetmill.cli.dropin.DropInFlag;
import io.sheetmill.cli.dropin.DropInMode;
import io.sheetmill.flow.ErrorPolicy;
import io.sheetmill.format.layers.LayersDeck;
import io.sheetmill.format.layers.LayersFormat;
import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Item;
import io.sheetmill.job.DefaultJob;
import io.sheetmill.job.Environment;
import io.sheetmill.job.JobInputs;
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
import io.sheetmill.table.Words;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command {@code ccgbuilder}, which stands in for CCG Builder and draws in the {@code layers} format. */
public final class CcgBuilderDropIn implements DropIn {
    private static final String INTRODUCTION = """
            Stand in for CCG Builder, with its flags and file names.

            Example:
              sheetmill ccgbuilder -l layout.csv -i items.csv

            Each item's PNG goes to its filename, below the working directory.
            """;

    private enum ErrorMode {
        HALT,
        IGNORE,
        DELETE
    }

    private static final Option<Path> LAYOUT =
            new Option<>(INPUT, "layout", path("FILE"), "layout.csv", "The layout table.");
    private static final Option<String> ITEMS =
            new Option<>(INPUT, "item", text("FILE"), "items.csv", "The item table.");
    private static final Option<String> PREFIX =
            new Option<>(INPUT, "prefix", text("P"), null, "Read P-layout.csv and P-items.csv.");
    private static final Option<Boolean> QUIET =
            new Option<>(RUNNING, "quiet", OptionSyntax.flag(), "false", "Print only warnings and errors.");
    private static final Option<ErrorMode> ERROR_MODE = new Option<>(
            RUNNING,
            "errorMode",
            OptionSyntax.choice(List.of("halt", "ignore", "delete"), List.of(ErrorMode.values())),
            "halt",
            "Stop at a bad item, write it without its bad layer, or remove its old file and stop.");

    @Override
    public Usage usage() {
        return new Usage(
                INTRODUCTION,
                List.of(
                        DropInFlag.of("-l", LAYOUT),
                        new DropInFlag(List.of("-i", "--item", "--db"), ITEMS),
                        DropInFlag.of("-p", PREFIX),
                        DropInFlag.of("-q", QUIET),
                        DropInFlag.of("-e", ERROR_MODE)),
                List.of());
    }

    @Override
    public Severity mildestShown(Settings given) {
        return given.get(QUIET) ? Severity.WARNING : Severity.NOTE;
    }

    @Override
    public Job job(Settings given, Environment environment, PrintStream out) {
        ErrorMode mode = given.get(ERROR_MODE);
        String prefix = given.given(PREFIX).map(text -> text + "-").orElse("");
        Settings settings = given.with(Options.FORMAT, LayersFormat.NAME)
                .with(Options.ONE_EACH, true)
                .with(Options.DATA, given.given(ITEMS).orElse(prefix + given.get(ITEMS)))
                .plus(Options.TEMPLATE, given.given(LAYOUT).map(Path::toString).orElse(prefix + given.get(LAYOUT)))
                .with(Options.ON_ERROR, mode == ErrorMode.IGNORE ? ErrorPolicy.OnError.SKIP : ErrorPolicy.OnError.HALT);
        return new DefaultJob(settings, environment, new NamedFiles(mode));
    }

    /** Writes each item to the file that its row names. */
    private record NamedFiles(ErrorMode onError) implements DropInMode {
        @Override
        public Deck deck(JobInputs inputs) {
            LayersDeck deck = (LayersDeck) inputs.deck();
            return (onError == ErrorMode.IGNORE ? deck.forgiving() : deck)
                    .map(item -> item.withFaces(
                            new FaceWithFile(
                                    item.front(), fileOf(item, deck.filenameColumn()), onError == ErrorMode.DELETE),
                            null));
        }

        @Override
        public List<Sink<?, ?>> sinks(Deck deck, SinkFactory factory) {
            return List.of(
                    new CcgBuilderSink(factory.encoder(FileType.PNG), factory.writer(), onError == ErrorMode.DELETE));
        }

        private static Path fileOf(Item item, int column) {
            String name = Words.trim(item.fields().value(column));
            Origin cell = item.origin().atColumn(column + 1);
            try {
                Path file = Path.of(name.replace('\\', '/')).normalize();
                if (file.getRoot() != null
                        || file.startsWith("..")
                        || file.toString().isEmpty()) {
                    throw noFile(cell, name, null);
                }
                return file;
            } catch (InvalidPathException invalid) {
                throw noFile(cell, name, invalid);
            }
        }

        private static BadRowException noFile(Origin cell, String name, @Nullable Throwable cause) {
            Problem problem = Problem.error(
                    cell,
                    Problem.quote(name) + " is no file below the working directory",
                    "write a relative path, such as out/card.png");
            return new BadRowException(new ProblemException(problem, cause));
        }
    }
}
