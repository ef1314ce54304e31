package io.sheetmill.format.layers;

import io.sheetmill.format.pixel.FormatInputs;
import io.sheetmill.format.pixel.PixelFormat;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.detect.Tables;
import java.nio.file.Path;

/** Recognises and opens an item table with a layout table. */
public final class Layers implements PixelFormat {
    public static final String NAME = "layers";

    /** The item column that names each item. */
    static final String FILENAME = "filename";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean recognises(FormatInputs supplies) {
        if (supplies.template() == null) {
            return false;
        }
        try {
            Problems unheard = problem -> {};
            Heading heading = Heading.of(layoutOf(supplies, unheard), Property.TYPE, unheard);
            return heading.find(Property.VAL.header()).isPresent()
                    || heading.find(Property.WIDTH.header()).isPresent();
        } catch (ProblemException noLayout) {
            // The format that does take the template says what is wrong with it.
            return false;
        }
    }

    @Override
    public Deck open(FormatInputs supplies, Problems problems) {
        Table layoutTable = layoutOf(supplies, problems);
        Heading items = Heading.of(supplies.table(), FILENAME, problems);
        items.checkNames();
        Layout layout = LayoutReader.read(layoutTable, items, problems);
        Easel easel = new Easel(layout, supplies, supplies.finder(supplies.directory(), layoutTable.folder()));
        return new LayersDeck(supplies.table(), items, easel, false);
    }

    private static Table layoutOf(FormatInputs supplies, Problems problems) {
        Path file = supplies.template();
        if (file == null) {
            throw new ProblemException(
                    new Origin(supplies.table().name(), 0, 0),
                    "this table needs a layout",
                    "name a layout table with -t");
        }
        supplies.confinement().check(file, "layout", file.toString());
        return Tables.open(file.toString(), TableOptions.DETECT, problems);
    }
}
