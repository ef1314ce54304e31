package io.sheetmill.job;

import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.format.binding.DropInConventions;
import io.sheetmill.format.records.PropertyVisibility;
import io.sheetmill.imposition.Layout;
import io.sheetmill.item.Deck;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.job.option.LayoutSettings;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.PreflightSettings;
import io.sheetmill.job.option.Preset;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.UsageException;
import io.sheetmill.sink.Renderers;
import io.sheetmill.sink.SideOrder;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.SinkOptions;
import io.sheetmill.sink.html.CatalogueSink;
import io.sheetmill.sink.staging.OutputClaims;
import java.util.ArrayList;
import java.util.List;

/**
 * The decisions in which a drop-in command may differ from {@code render}. Each but {@link #watch} has the answer
 * that {@code render} gives as its default, so a drop-in overrides only what its original does otherwise.
 */
public interface JobMode {
    /** Takes everything from the job's settings, and warns of what would print badly, as no original does. */
    JobMode STANDARD = new JobMode() {
        @Override
        public Deck watch(Deck deck, Settings settings) {
            return PreflightSettings.of(settings, deck.format()).watch(deck);
        }
    };

    /** What is known once the table and the template have been read. */
    record Context(
            Settings settings, SheetTemplate stationery, SinkOptions options, Renderers backends, Problems problems) {}

    /** Throws a {@link UsageException} if the settings are wrong whatever the data. No file has been read yet. */
    default void check(Settings settings) {
        List<String> outputs = settings.all(Options.OUTPUTS);
        if (!outputs.isEmpty() || settings.all(Options.BYTES).isEmpty()) {
            Outputs.check(outputs);
        }
        if (Preset.TABLETOP_SIMULATOR.isChosenIn(settings) && outputs.stream().noneMatch(OutputSinks::isSheetImages)) {
            throw new UsageException(
                    "--preset tabletop-simulator makes images of sheets, and no output names any",
                    "add one, such as -o \"deck/{sheet}.png\"");
        }
    }

    default DropInConventions conventions(Settings settings) {
        return new DropInConventions(
                settings.given(Options.LAYER_SUFFIX).orElse(""),
                false,
                settings.get(Options.ICON_PLACEHOLDER),
                settings.get(Options.ICON_SCALE),
                settings.get(Options.ICON_OFFSET),
                settings.get(Options.ONE_EACH));
    }

    /** Tells whether the run only lists its errors: no bad row ends it then, whatever the settings say. */
    default boolean forgives() {
        return false;
    }

    /** Returns the deck with any checks that its faces are to pass as they are drawn. */
    default Deck watch(Deck deck, Settings settings) {
        return deck;
    }

    default Layout layout(Settings settings, SheetTemplate stationery) {
        return LayoutSettings.of(settings, stationery);
    }

    /** Opens the outputs, which must write nothing until they are given something. The job finishes and closes them. */
    default List<Sink> sinks(Context context) {
        SideOrder order = LayoutSettings.sideOrder(context.settings());
        boolean tabletop = Preset.TABLETOP_SIMULATOR.isChosenIn(context.settings());
        return context.settings().all(Options.OUTPUTS).stream()
                .map(output -> tabletop && OutputSinks.isSheetImages(output)
                        ? OutputSinks.ofTabletop(output, context.options(), context.backends(), context.problems())
                        : OutputSinks.open(output, order, context.options(), context.backends()))
                .toList();
    }

    default PropertyVisibility disclosure(Settings settings) {
        return PropertyVisibility.AS_WRITTEN;
    }

    /** Opens the outputs of a job that makes a catalogue, on the same terms. */
    default List<CatalogueSink> sinks(Settings settings, Catalogue catalogue, OutputClaims depot) {
        List<CatalogueSink> sinks = new ArrayList<>();
        for (String output : settings.all(Options.OUTPUTS)) {
            Outputs.checkTakesCatalogue(output);
            sinks.add(CatalogueSink.paged(catalogue, output, settings.get(Options.PER_PAGE), depot));
        }
        return sinks;
    }
}
