package io.sheetmill.format.layers;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a layout table, and decides for each cell whether it names a column of the items. */
final class LayoutReader {
    private static final String COMMENT = "_";

    private final Heading items;
    private final int typeColumn;
    private final Map<Property, Integer> columns = new EnumMap<>(Property.class);
    private final Map<String, Layer> sheets = new LinkedHashMap<>();
    private final List<Layer> drawn = new ArrayList<>();
    private @Nullable Layer canvas;

    private LayoutReader(Heading heading, Heading items) {
        this.items = items;
        this.typeColumn = heading.find(Property.TYPE).orElseThrow();
        for (Property property : Property.values()) {
            heading.find(property.header()).ifPresent(index -> columns.put(property, index));
        }
    }

    static Layout read(Table table, Heading items, Problems problems) {
        Heading heading = Heading.of(table, Property.TYPE, problems);
        LayoutReader reader = new LayoutReader(heading, items);
        reader.checkSpareColumns(heading, problems);
        try (Rows rows = table.openBelow(heading.row())) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                reader.add(row);
            }
        }
        if (reader.canvas == null) {
            throw new ProblemException(
                    new Origin(table.name(), 0, 0),
                    "the layout has no canvas",
                    "add a row of the type canvas, with a width and a height");
        }
        return new Layout(reader.canvas, reader.sheets, reader.drawn);
    }

    private void checkSpareColumns(Heading heading, Problems problems) {
        List<String> known = Stream.of(Property.values()).map(Property::header).toList();
        for (int i = 0; i < heading.names().size(); i++) {
            String name = heading.names().get(i);
            if (i == typeColumn || columns.containsValue(i) || name.isEmpty() || name.startsWith(COMMENT)) {
                continue;
            }
            if (heading.names().indexOf(name) < i) {
                throw heading.repeated(i);
            }
            problems.warn(
                    heading.row().originOf(i),
                    "the column " + Problem.quote(name) + " means nothing in a layout",
                    Spelling.nearest(name, known)
                            .map(Spelling::didYouMean)
                            .orElse("start its name with _ if it holds notes"));
        }
    }

    private void add(Row row) {
        Value type = new Value(row.cell(typeColumn), row.originOf(typeColumn));
        if (row.isBlank() || type.word().startsWith(COMMENT)) {
            return;
        }
        Limit.TEMPLATE_ELEMENTS.check(
                drawn.size() + sheets.size() + 1L, row.origin(), "check that this table is the layout");
        Map<Property, Cell> cells = new EnumMap<>(Property.class);
        for (Property property : Property.values()) {
            cells.put(property, cellOf(valueOf(row, property), property));
        }
        Layer layer = new Layer(Layer.Type.WORDS.read(type, "type"), row.origin(), cells);
        switch (layer.type()) {
            case CANVAS -> setCanvas(layer);
            case SPRITESHEET -> addSheet(valueOf(row, Property.ID), layer);
            default -> drawn.add(layer);
        }
    }

    private void setCanvas(Layer layer) {
        if (canvas != null) {
            throw new ProblemException(
                    layer.origin(),
                    "there is already a canvas on " + canvas.origin().lineName(),
                    "remove one of them");
        }
        canvas = layer;
    }

    private void addSheet(Value id, Layer layer) {
        if (id.isEmpty()) {
            throw id.wrong("a sprite sheet needs an id", "a bitmaptext names it in its font");
        } else if (sheets.putIfAbsent(id.word(), layer) != null) {
            throw id.wrong("two sprite sheets are called " + Problem.quote(id.word()), "rename one of them");
        }
    }

    private Value valueOf(Row row, Property property) {
        Integer index = columns.get(property);
        return index == null ? new Value("", row.origin()) : new Value(row.cell(index), row.originOf(index));
    }

    private Cell cellOf(Value value, Property property) {
        if (property == Property.ID || value.isEmpty() || Reserved.WORDS.find(value.text()) != null) {
            return Cell.Fixed.of(value, property);
        }
        // The label "Cost" often stands beside the column "cost", so a text has to match exactly.
        OptionalInt column = property == Property.VAL ? items.findExactly(value.word()) : items.find(value.word());
        return column.isPresent() ? new Cell.Column(column.getAsInt(), property) : Cell.Fixed.of(value, property);
    }
}
