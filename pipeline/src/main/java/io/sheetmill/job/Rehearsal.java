package io.sheetmill.job;

import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.flow.PictureCheck;
import io.sheetmill.imposition.Layout;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Severity;
import io.sheetmill.sink.CatalogueSink;
import io.sheetmill.sink.Depot;
import io.sheetmill.sink.DryRun;
import io.sheetmill.sink.SideOrder;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.Sinks;
import java.util.List;

/** The recipe of an {@link Inspection}. */
final class Rehearsal implements Recipe {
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
        boolean makesSheets = outputsOf(settings).stream().anyMatch(Sinks::takesSheets);
        Layout layout = makesSheets ? layout(settings, deck.stationery()) : Layout.FACE_A_PAGE;
        return new ForgivingDeck(STANDARD.watch(deck, settings), layout, new PictureCheck());
    }

    /** Without an output, two items of one id would clash only in some jobs. */
    @Override
    public List<Sink> sinks(Context context) {
        Settings settings = context.settings();
        SideOrder order = Layouts.sideOrder(settings);
        if (settings.all(Options.OUTPUTS).isEmpty()) {
            return List.of(new DryRun("{id}.png", order, new Depot(), Severity.WARNING, context.problems()));
        }
        return outputsOf(settings).stream()
                .<Sink>map(output ->
                        new DryRun(output, order, context.options().depot(), Severity.ERROR, context.problems()))
                .toList();
    }

    @Override
    public List<CatalogueSink> sinks(Settings settings, Catalogue catalogue, Depot depot) {
        settings.all(Options.OUTPUTS).forEach(Outputs::checkTakesCatalogue);
        return List.of();
    }

    /** Tabletop Simulator's sheets are not the job's: they hold items of any size. */
    private static List<String> outputsOf(Settings settings) {
        boolean tabletop = Preset.TABLETOP_SIMULATOR.isChosenIn(settings);
        return settings.all(Options.OUTPUTS).stream()
                .filter(output -> !(tabletop && Sinks.isSheetImages(output)))
                .toList();
    }
}
