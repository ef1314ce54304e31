package io.sheetmill.job;

import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.imposition.Layout;
import io.sheetmill.imposition.preflight.PictureCheck;
import io.sheetmill.item.Deck;
import io.sheetmill.job.option.LayoutSettings;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Preset;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Severity;
import io.sheetmill.sink.SideOrder;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.file.NameCheckSink;
import io.sheetmill.sink.html.CatalogueSink;
import io.sheetmill.sink.staging.OutputClaims;
import java.util.List;

/** The recipe of an {@link Inspection}. */
final class CheckMode implements JobMode {
    @Override
    public void check(Settings settings) {
        if (!settings.all(Options.OUTPUTS).isEmpty()) {
            STANDARD.check(settings);
        }
    }

    @Override
    public boolean forgives() {
        return true;
    }

    @Override
    public Deck watch(Deck deck, Settings settings) {
        boolean makesSheets = outputsOf(settings).stream().anyMatch(OutputSinks::takesSheets);
        Layout layout = makesSheets ? layout(settings, deck.stationery()) : Layout.FACE_A_PAGE;
        return new ForgivingDeck(STANDARD.watch(deck, settings), layout, new PictureCheck());
    }

    /** Without an output, two items of one id would clash only in some jobs. */
    @Override
    public List<Sink> sinks(Context context) {
        Settings settings = context.settings();
        SideOrder order = LayoutSettings.sideOrder(settings);
        if (settings.all(Options.OUTPUTS).isEmpty()) {
            return List.of(
                    new NameCheckSink("{id}.png", order, new OutputClaims(), Severity.WARNING, context.problems()));
        }
        return outputsOf(settings).stream()
                .<Sink>map(output ->
                        new NameCheckSink(output, order, context.options().depot(), Severity.ERROR, context.problems()))
                .toList();
    }

    @Override
    public List<CatalogueSink> sinks(Settings settings, Catalogue catalogue, OutputClaims depot) {
        settings.all(Options.OUTPUTS).forEach(Outputs::checkTakesCatalogue);
        return List.of();
    }

    /** Tabletop Simulator's sheets are not the job's: they hold items of any size. */
    private static List<String> outputsOf(Settings settings) {
        boolean tabletop = Preset.TABLETOP_SIMULATOR.isChosenIn(settings);
        return settings.all(Options.OUTPUTS).stream()
                .filter(output -> !(tabletop && OutputSinks.isSheetImages(output)))
                .toList();
    }
}
