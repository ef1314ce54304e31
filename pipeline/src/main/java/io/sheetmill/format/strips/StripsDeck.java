package io.sheetmill.format.strips;

import io.sheetmill.format.pixel.FormatInputs;
import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Break;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Fields;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Table;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item for each worksheet that is not empty. */
record StripsDeck(FormatInputs supplies) implements Deck {
    @Override
    public String format() {
        return Strips.NAME;
    }

    @Override
    public ItemReader open(Problems problems) {
        Iterator<Table> sheets = supplies.table().visibleSheets().iterator();
        Styles styles = new Styles(supplies);
        return new ItemReader() {
            @Override
            public @Nullable Item next() {
                while (sheets.hasNext()) {
                    Script script = Script.of(sheets.next());
                    if (script != null) {
                        return itemOf(script, styles, problems);
                    }
                }
                return null;
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public boolean mayHaveBacks() {
        return false;
    }

    @Override
    public SheetTemplate stationery() {
        return SheetTemplate.PLAIN;
    }

    private Item itemOf(Script script, Styles styles, Problems problems) {
        String sheet = script.table().sheetName();
        try {
            return new Item(
                    script.styleRow().origin(),
                    sheet.isEmpty() ? null : sheet,
                    null,
                    Copies.ONE,
                    Break.NONE,
                    Pile.of(script, styles.open(script, problems), supplies.pointsPerPixel(), problems),
                    null,
                    new Fields(List.of(), List.of()));
        } catch (ProblemException mistake) {
            throw new BadRowException(mistake);
        }
    }
}
