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

/** The items of the {@code strips} format: one tall picture for each worksheet that is not empty. */
record StripsDeck(FormatInputs inputs) implements Deck {
    @Override
    public String format() {
        return StripsFormat.NAME;
    }

    @Override
    public ItemReader open(Problems problems) {
        Iterator<Table> sheets = inputs.table().visibleSheets().iterator();
        StripStyleLoader styleLoader = new StripStyleLoader(inputs);
        return new ItemReader() {
            @Override
            public @Nullable Item next() {
                while (sheets.hasNext()) {
                    StripTable stripTable = StripTable.of(sheets.next());
                    if (stripTable != null) {
                        return itemOf(stripTable, styleLoader, problems);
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

    private Item itemOf(StripTable stripTable, StripStyleLoader styleLoader, Problems problems) {
        String sheet = stripTable.table().sheetName();
        try {
            return new Item(
                    stripTable.styleRow().origin(),
                    sheet.isEmpty() ? null : sheet,
                    null,
                    Copies.ONE,
                    Break.NONE,
                    StripStack.of(
                            stripTable, styleLoader.open(stripTable, problems), inputs.pointsPerPixel(), problems),
                    null,
                    new Fields(List.of(), List.of()));
        } catch (ProblemException mistake) {
            throw new BadRowException(mistake);
        }
    }
}
