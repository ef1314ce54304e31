package io.sheetmill.job;

import io.sheetmill.item.Deck;
import io.sheetmill.item.Face;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Problems;
import io.sheetmill.template.Illustration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A deck whose backs the options have changed.
 *
 * @param backOf gives the back that an item is to have, or null
 */
record RebackedDeck(Deck deck, boolean mayHaveBacks, Function<Item, @Nullable Face> backOf) implements Deck {
    /** Returns {@code deck} with the backs that {@code settings} ask for. */
    static Deck of(Deck deck, Settings settings, JobInputs inputs) {
        if (settings.get(Options.BACKS) == Options.Backs.NONE) {
            return new RebackedDeck(deck, false, item -> null);
        }
        Illustration picture = settings.given(Options.BACK).map(inputs::picture).orElse(null);
        if (picture == null) {
            return deck;
        }
        double bleed = settings.get(Options.BLEED);
        return new RebackedDeck(
                deck,
                true,
                item -> item.back() != null
                        ? item.back()
                        : new SharedBack(picture, item.front().size(), bleed));
    }

    @Override
    public String format() {
        return deck.format();
    }

    @Override
    public SheetTemplate stationery() {
        return deck.stationery();
    }

    @Override
    public List<String> styleSheets() {
        return deck.styleSheets();
    }

    @Override
    public ItemReader open(Problems problems) {
        return deck.open(problems).map(item -> item.withBack(backOf.apply(item)));
    }
}
