package io.sheetmill.format.pinout;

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
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import java.util.List;

/** The one item of the {@code pinout} format: the page that its commands have drawn. */
record PinoutDeck(Origin origin, Size size, Node content, List<String> styleSheets) implements Deck, Face {
    @Override
    public String format() {
        return PinoutFormat.NAME;
    }

    @Override
    public Rows rows() {
        return Rows.of(List.of(new Row(origin, List.of(PinoutFormat.NAME))));
    }

    /** The one row only stands for the page, which is drawn already. */
    @Override
    public ItemReader reader(Problems problems) {
        return row -> Item.oneSided(origin, null, Copies.ONE, this, Fields.NONE);
    }

    /** The page is its own sheet, with no margin. */
    @Override
    public SheetTemplate sheetTemplate() {
        return new SheetTemplate(size, List.of(size.box()), 1, null, null, null, null, null);
    }

    @Override
    public Node draw(int number, Problems problems) {
        return content;
    }
}
