package io.sheetmill.cli.dropin;

import static io.sheetmill.job.option.Option.Group.INPUT;
import static io.sheetmill.job.option.Option.Group.OUTPUT;
import static io.sheetmill.job.option.OptionSyntax.path;

import io.sheetmill.Diagnostic.Severity;
import io.sheetmill.Job;
import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.format.records.PropertyVisibility;
import io.sheetmill.format.records.RecordsFormat;
import io.sheetmill.item.Deck;
import io.sheetmill.job.DefaultJob;
import io.sheetmill.job.Environment;
import io.sheetmill.job.JobInputs;
import io.sheetmill.job.SinkFactory;
import io.sheetmill.job.option.Option;
import io.sheetmill.job.option.OptionSyntax;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.html.CatalogueSink;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** The command {@code csv2html}, which stands in for that tool and writes a catalogue as one page. */
public final class Csv2HtmlDropIn implements DropIn {
    private static final String INTRODUCTION = """
            Stand in for csv2html: write a table as one page of HTML.

            Example:
              sheetmill csv2html -t template.csv -o birds.html birds.csv
            """;

    private static final Option<Path> PAGE_FILE =
            new Option<>(OUTPUT, "output", path("FILE"), null, "The page to write. Standard output by default.");
    private static final Option<Path> TEMPLATE =
            new Option<>(INPUT, "template", path("FILE"), null, "The table that says what to show, and how.");
    private static final Option<Boolean> EXCLUDE_OTHER = flag("exclude-other", "Treat _OTHER as _HIDE.");
    private static final Option<Boolean> INCLUDE_HIDDEN = flag("include-hidden", "Treat _HIDE as _OTHER.");
    private static final Option<Boolean> QUIET = flag("quiet", "Print only errors.");

    @Override
    public Usage usage() {
        return new Usage(
                INTRODUCTION,
                List.of(
                        DropInFlag.of("-o", PAGE_FILE),
                        DropInFlag.of("-t", TEMPLATE),
                        DropInFlag.of("-e", EXCLUDE_OTHER),
                        DropInFlag.of("-i", INCLUDE_HIDDEN),
                        DropInFlag.of("-q", QUIET)),
                List.of(Options.DATA));
    }

    @Override
    public Severity mildestShown(Settings given) {
        return given.get(QUIET) ? Severity.ERROR : Severity.NOTE;
    }

    @Override
    public Job job(Settings given, Environment environment, PrintStream out) {
        Settings settings = given.given(TEMPLATE)
                .map(template -> given.with(Options.TEMPLATE, template))
                .orElse(given);
        return new DefaultJob(settings.with(Options.FORMAT, RecordsFormat.NAME), environment, new OnePage(out));
    }

    private static Option<Boolean> flag(String name, String help) {
        return new Option<>(OUTPUT, name, OptionSyntax.flag(), "false", help);
    }

    private record OnePage(PrintStream out) implements DropInMode {
        @Override
        public Deck deck(JobInputs inputs) {
            Settings flags = inputs.settings();
            return inputs.records(
                    new PropertyVisibility(!flags.get(EXCLUDE_OTHER), flags.get(INCLUDE_HIDDEN), List.of()));
        }

        @Override
        public List<Sink<?, ?>> sinks(Deck deck, SinkFactory factory) {
            Catalogue catalogue = ((RecordsFormat) deck).catalogue();
            return List.of(factory.settings()
                    .given(PAGE_FILE)
                    .map(file -> CatalogueSink.onePage(catalogue, file, factory.writer()))
                    .orElseGet(() -> CatalogueSink.onePage(catalogue, out, factory.writer())));
        }
    }
}
