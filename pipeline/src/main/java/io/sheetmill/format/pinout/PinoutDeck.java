package io.sheetmill.format.pinout;

import io.sheetmill.item.Break;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Face;
import io.sheetmill.item.Fields;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one item of the {@code pinout} format: the page that its commands have drawn. */
record PinoutDeck(Origin origin, Size size, Node content, List<String> styleSheets) implements Deck, Face {
    @Override
    public String format() {
        return PinoutFormat.NAME;
    }

    @Override
    public ItemReader open(Problems problems) {
        Item page = new Item(origin, null, null, Copies.ONE, Break.NONE, this, null, new Fields(List.of(), List.of()));
        Iterator<Item> remaining = List.of(page).iterator();
        return new ItemReader() {
            @Override
            public @Nullable Item next() {
                return remaining.hasNext() ? remaining.next() : null;
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public boolean mayHaveBacks() {
        return false;
    }

    /** The page is its own sheet, with no margin. */
    @Override
    public SheetTemplate stationery() {
        return new SheetTemplate(size, List.of(size.box()), 1, null, null, null, null, null);
    }

    @Override
    public Node draw(int number, Problems problems) {
        return content;
    }

    @Override
    public boolean showsNumber() {
        return false;
    }
}
