package io.sheetmill.cli.dropin.csv2html;

import io.sheetmill.Diagnostic.Severity;
import io.sheetmill.Job;
import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.cli.dropin.DropIn;
import io.sheetmill.cli.dropin.Flag;
import io.sheetmill.format.records.PropertyVisibility;
import io.sheetmill.format.records.RecordsFormat;
import io.sheetmill.job.DefaultJob;
import io.sheetmill.job.Environment;
import io.sheetmill.job.JobMode;
import io.sheetmill.job.option.Option;
import io.sheetmill.job.option.OptionSyntax;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.sink.html.CatalogueSink;
import io.sheetmill.sink.staging.OutputClaims;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** The command {@code csv2html}. */
public final class Csv2HtmlDropIn implements DropIn {
    private static final Option<Path> OUTPUT = new Option<>(
            Option.Group.OUTPUT,
            "output",
            OptionSyntax.path("FILE"),
            null,
            "The page to write. Standard output by default.");
    private static final Option<Path> TEMPLATE = new Option<>(
            Option.Group.INPUT,
            "template",
            OptionSyntax.path("FILE"),
            null,
            "The table that says what to show, and how.");
    private static final Option<Boolean> EXCLUDE_OTHER = flag("exclude-other", "Treat _OTHER as _HIDE.");
    private static final Option<Boolean> INCLUDE_HIDDEN = flag("include-hidden", "Treat _HIDE as _OTHER.");
    private static final Option<Boolean> QUIET = flag("quiet", "Print only errors.");

    @Override
    public String name() {
        return "csv2html";
    }

    @Override
    public List<String> introduction() {
        return List.of(
                "Stand in for csv2html: write a table as one page of HTML.",
                "",
                "Example:",
                "  sheetmill csv2html -t template.csv -o birds.html birds.csv",
                "");
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                Flag.of("-o", OUTPUT),
                Flag.of("-t", TEMPLATE),
                Flag.of("-e", EXCLUDE_OTHER),
                Flag.of("-i", INCLUDE_HIDDEN),
                Flag.of("-q", QUIET));
    }

    @Override
    public List<Option<?>> operands() {
        return List.of(Options.DATA);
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
        return new Option<>(Option.Group.OUTPUT, name, OptionSyntax.flag(), "false", help);
    }

    private record OnePage(PrintStream out) implements JobMode {
        /** Any name will do for the output, and so will none. */
        @Override
        public void check(Settings settings) {}

        @Override
        public PropertyVisibility disclosure(Settings settings) {
            return new PropertyVisibility(!settings.get(EXCLUDE_OTHER), settings.get(INCLUDE_HIDDEN));
        }

        @Override
        public List<CatalogueSink> sinks(Settings settings, Catalogue catalogue, OutputClaims depot) {
            return List.of(settings.given(OUTPUT)
                    .map(file -> CatalogueSink.whole(catalogue, file))
                    .orElseGet(() -> CatalogueSink.whole(catalogue, out)));
        }
    }
}
