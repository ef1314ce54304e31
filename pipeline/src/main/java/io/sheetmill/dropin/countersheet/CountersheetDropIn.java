package io.sheetmill.dropin.countersheet;

import io.sheetmill.Job;
import io.sheetmill.dropin.DropIn;
import io.sheetmill.dropin.Flag;
import io.sheetmill.engine.RepeatableJob;
import io.sheetmill.format.binding.Conventions;
import io.sheetmill.format.countersheet.Countersheet;
import io.sheetmill.imposition.Layout;
import io.sheetmill.item.Stationery;
import io.sheetmill.job.Environment;
import io.sheetmill.job.Option;
import io.sheetmill.job.Options;
import io.sheetmill.job.Recipe;
import io.sheetmill.job.Settings;
import io.sheetmill.job.UsageException;
import io.sheetmill.sink.Sink;
import java.io.PrintStream;
import java.util.List;

/** The command {@code countersheet}. */
public final class CountersheetDropIn implements DropIn {
    @Override
    public String name() {
        return "countersheet";
    }

    @Override
    public List<String> introduction() {
        return List.of(
                "Stand in for the Countersheets Extension for Inkscape, with its flags and file names.",
                "",
                "Example:",
                "  sheetmill countersheet -d units.csv -r 10pt -p out units.svg > sheets.svg",
                "",
                "Standard output gets the template with a new layer for each sheet side.",
                "");
    }

    @Override
    public List<Flag> flags() {
        return Flags.all();
    }

    @Override
    public List<Option<?>> operands() {
        return List.of(Options.TEMPLATE);
    }

    @Override
    public Job job(Settings given, Environment environment, PrintStream out) {
        Settings settings = given.with(Options.DATA, given.get(Flags.DATA))
                .with(Options.FORMAT, Countersheet.NAME)
                .with(Options.IMAGES, given.given(Flags.IMAGES).stream().toList())
                .with(Options.NO_MARKUP, !given.get(Flags.MARKUP))
                .with(Options.MIN_TEXT_SCALE, 1.0);
        return new RepeatableJob(settings, environment, new Extension(out));
    }

    private record Extension(PrintStream out) implements Recipe {
        @Override
        public void check(Settings settings) {
            if (settings.given(Options.TEMPLATE).isEmpty()) {
                throw new UsageException("no template is given", "name an SVG file after the flags");
            }
        }

        @Override
        public Conventions conventions(Settings settings) {
            return new Conventions(
                    settings.given(Flags.SUFFIX).orElse(""),
                    true,
                    settings.get(Flags.ICON_PLACEHOLDER),
                    settings.get(Flags.ICON_PERCENT) / 100,
                    settings.get(Flags.ICON_OFFSET),
                    settings.get(Flags.ONLY_ONE));
        }

        @Override
        public Layout layout(Settings settings, Stationery stationery) {
            return new ExtensionLayout(settings, stationery).layout();
        }

        @Override
        public List<Sink> sinks(Recipe.Context context) {
            return new ExtensionOutputs(context).open(out);
        }
    }
}
