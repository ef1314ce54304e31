package io.sheetmill.format.strips;

import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Face;
import io.sheetmill.item.Fields;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Rows;
import java.util.Iterator;
import java.util.List;

/** The items of the {@code strips} format: one tall picture for each of the {@code tables}, which are a workbook's sheets. */
record StripsDeck(FormatInputs inputs, List<StripTable> tables) implements Deck {

    @Override
    public String format() {
        return StripsFormat.NAME;
    }

    /** Each item is stood for by the row that names its style. */
    @Override
    public Rows rows() {
        return Rows.of(tables.stream().map(StripTable::styleRow).toList());
    }

    @Override
    public ItemReader reader(Problems problems) {
        Iterator<StripTable> rest = tables.iterator();
        StripStyleLoader styles = new StripStyleLoader(inputs);
        return row -> {
            StripTable table = rest.next();
            String sheet = table.table().sheetName();
            try {
                Face stack = StripStack.of(table, styles.open(table, problems), inputs.pointsPerPixel(), problems);
                return Item.oneSided(row.origin(), sheet.isEmpty() ? null : sheet, Copies.ONE, stack, Fields.NONE);
            } catch (ProblemException mistake) {
                throw new BadRowException(mistake);
            }
        };
    }
}
