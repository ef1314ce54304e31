package io.sheetmill.format.layers;

import io.sheetmill.format.binding.CopyCounts;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Fields;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import io.sheetmill.table.Words;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The items of the {@code layers} format: one for each row of the item table that is not empty. */
public final class LayersDeck implements Deck {
    private static final String QUANTITY = "qty";
    private static final String EXTENSION = ".png";

    private final Table table;
    private final LayersTableHeader header;
    private final LayerDrawer drawer;
    private final boolean forgiving;
    private final int filename;
    private final OptionalInt quantity;

    LayersDeck(Table table, LayersTableHeader header, LayerDrawer drawer, boolean forgiving) {
        this.table = table;
        this.header = header;
        this.drawer = drawer;
        this.forgiving = forgiving;
        this.filename = header.find(LayersFormat.FILENAME).orElseThrow();
        this.quantity =
                drawer.inputs().options().conventions().oneOfEach() ? OptionalInt.empty() : header.find(QUANTITY);
    }

    /** Returns this deck with a bad layer as a warning: the item is drawn without it. */
    public LayersDeck forgiving() {
        return new LayersDeck(table, header, drawer, true);
    }

    /** Returns the index of the field that holds an item's file name. */
    public int filenameColumn() {
        return filename;
    }

    @Override
    public String format() {
        return LayersFormat.NAME;
    }

    @Override
    public Rows rows() {
        return table.openBelow(header.row());
    }

    @Override
    public ItemReader reader(Problems problems) {
        LayerStack stack = new LayerStack(drawer, forgiving, problems);
        return row -> row.isBlank() || (quantity.isPresent() && CopyCounts.isZero(row.cell(quantity.getAsInt())))
                ? null
                : Item.oneSided(
                        row.origin(),
                        idOf(row),
                        copiesOf(row),
                        stack.faceOf(row),
                        new Fields(header.names(), row.cells()));
    }

    @Override
    public int copiesIn(Row row) {
        return quantity.isEmpty() || row.isBlank()
                ? Deck.super.copiesIn(row)
                : CopyCounts.estimate(row, quantity.getAsInt());
    }

    private Copies copiesOf(Row row) {
        return quantity.isPresent() ? CopyCounts.read(row, quantity.getAsInt()) : Copies.ONE;
    }

    /** Leaves out the extension, since each output adds its own. */
    private @Nullable String idOf(Row row) {
        String name = Words.trim(row.cell(filename));
        int stem = name.length() - EXTENSION.length();
        String id = name.regionMatches(true, stem, EXTENSION, 0, EXTENSION.length()) ? name.substring(0, stem) : name;
        return id.isEmpty() ? null : id;
    }
}
