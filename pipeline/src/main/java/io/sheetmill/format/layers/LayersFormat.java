package io.sheetmill.format.layers;

import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.format.input.PixelFormat;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.detect.Tables;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;

/** Recognises and opens the {@code layers} format: a table of items, and a layout table with a layer in each row. */
public final class LayersFormat implements PixelFormat {
    public static final String NAME = "layers";

    /** The item column that names each item. */
    static final String FILENAME = "filename";

    /** The item column that gives the number of copies. */
    static final String QUANTITY = "qty";

    @Override
    public boolean recognises(FormatInputs inputs) {
        if (inputs.options().template() == null) {
            return false;
        }
        try {
            Problems ignored = problem -> {};
            LayersTableHeader header = LayersTableHeader.ofLayout(layoutOf(inputs, ignored), ignored);
            return header.find(LayerProperty.VAL.header()).isPresent()
                    || header.find(LayerProperty.WIDTH.header()).isPresent();
        } catch (ProblemException noLayout) {
            // The format that does take the template says what is wrong with it.
            return false;
        }
    }

    @Override
    public Deck open(FormatInputs inputs, Problems problems) {
        Table layoutTable = layoutOf(inputs, problems);
        LayersTableHeader items = LayersTableHeader.of(inputs.table(), FILENAME, problems);
        items.checkNames();
        LayoutTable layout = LayoutTableReader.read(layoutTable, items, problems);
        LayerDrawer drawer =
                new LayerDrawer(layout, inputs, inputs.finder(inputs.options().directory(), layoutTable.folder()));
        int filename = items.find(FILENAME).orElseThrow();
        OptionalInt quantity = inputs.options().conventions().oneOfEach() ? OptionalInt.empty() : items.find(QUANTITY);
        Set<Integer> shown = new HashSet<>(layout.itemColumns());
        shown.add(filename);
        items.find(QUANTITY).ifPresent(shown::add);
        return new LayersDeck(items, drawer, filename, quantity, shown, false);
    }

    private static Table layoutOf(FormatInputs inputs, Problems problems) {
        Path file = inputs.options().template();
        if (file == null) {
            throw new ProblemException(
                    new Origin(inputs.table().name(), 0, 0),
                    "this table needs a layout",
                    "name a layout table with -t");
        }
        inputs.options().confinement().check(file, "layout", file.toString());
        return Tables.open(file.toString(), TableOptions.DETECT, problems);
    }
}
