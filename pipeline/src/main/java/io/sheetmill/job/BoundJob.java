package io.sheetmill.job;

import io.sheetmill.imposition.Copy;
import io.sheetmill.imposition.Layout;
import io.sheetmill.item.Deck;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Preset;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problems;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A job's table bound to its template, for a caller that draws what it likes of it, when it likes.
 *
 * @param wanted picks the copies to make, or null for all
 */
public record BoundJob(
        String title,
        Origin table,
        Deck deck,
        Layout layout,
        @Nullable Predicate<Copy> wanted) {
    /**
     * Reads the template and the first rows. The table stays open for as long as the deck is referred to.
     *
     * @return nothing if the job makes a catalogue, which has no items to draw
     */
    public static Optional<BoundJob> of(Settings given, Environment environment, Problems problems) {
        Settings settings = Preset.fillIn(given);
        JobRun.check(settings, new CheckMode());
        JobMode recipe = JobMode.STANDARD;
        JobInputs inputs = JobInputs.open(settings, recipe.conventions(settings), problems);
        if (CatalogueRun.isWanted(inputs, settings)) {
            inputs.close();
            return Optional.empty();
        }
        Deck deck = RebackedDeck.of(inputs.deck(environment.binder()), settings, inputs);
        return Optional.of(new BoundJob(
                inputs.title(),
                inputs.origin(),
                recipe.watch(deck, settings),
                recipe.layout(settings, deck.stationery()),
                settings.given(Options.ONLY).map(CopySelector::new).orElse(null)));
    }
}
