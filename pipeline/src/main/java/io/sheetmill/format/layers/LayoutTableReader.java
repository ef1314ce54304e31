package io.sheetmill.format.layers;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.table.Row;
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
final class LayoutTableReader {
    private static final String COMMENT = "_";

    private final LayersTableHeader items;
    private final int typeColumn;
    private final Map<LayerProperty, Integer> columns = new EnumMap<>(LayerProperty.class);
    private final Map<String, LayerDefinition> sheets = new LinkedHashMap<>();
    private final List<LayerDefinition> drawn = new ArrayList<>();
    private @Nullable LayerDefinition canvas;

    private LayoutTableReader(LayersTableHeader layoutHeader, LayersTableHeader items) {
        this.items = items;
        this.typeColumn = layoutHeader.find(LayerProperty.TYPE).orElseThrow();
        for (LayerProperty property : LayerProperty.values()) {
            layoutHeader.find(property.header()).ifPresent(index -> columns.put(property, index));
        }
    }

    static LayoutTable read(Table table, LayersTableHeader items, Problems problems) {
        LayersTableHeader layoutHeader = LayersTableHeader.of(table, LayerProperty.TYPE, problems);
        LayoutTableReader reader = new LayoutTableReader(layoutHeader, items);
        reader.checkSpareColumns(layoutHeader, problems);
        table.openBelow(layoutHeader.row()).forEach(reader::add);
        if (reader.canvas == null) {
            throw new ProblemException(
                    new Origin(table.name(), 0, 0),
                    "the layout has no canvas",
                    "add a row of the type canvas, with a width and a height");
        }
        return new LayoutTable(reader.canvas, reader.sheets, reader.drawn);
    }

    private void checkSpareColumns(LayersTableHeader layoutHeader, Problems problems) {
        List<String> known =
                Stream.of(LayerProperty.values()).map(LayerProperty::header).toList();
        for (int i = 0; i < layoutHeader.names().size(); i++) {
            String name = layoutHeader.names().get(i);
            if (i == typeColumn || columns.containsValue(i) || name.isEmpty() || name.startsWith(COMMENT)) {
                continue;
            }
            if (layoutHeader.names().indexOf(name) < i) {
                throw layoutHeader.repeated(i);
            }
            problems.warn(
                    layoutHeader.row().originOf(i),
                    "the column " + Problem.quote(name) + " means nothing in a layout",
                    Spelling.nearest(name, known)
                            .map(Spelling::didYouMean)
                            .orElse("start its name with _ if it holds notes"));
        }
    }

    private void add(Row row) {
        CellValue type = new CellValue(row.cell(typeColumn), row.originOf(typeColumn));
        if (row.isBlank() || type.word().startsWith(COMMENT)) {
            return;
        }
        Limit.TEMPLATE_ELEMENTS.check(
                drawn.size() + sheets.size() + 1L, row.origin(), "check that this table is the layout");
        Map<LayerProperty, LayoutCell> cells = new EnumMap<>(LayerProperty.class);
        for (LayerProperty property : LayerProperty.values()) {
            cells.put(property, cellOf(valueOf(row, property), property));
        }
        LayerDefinition layer = new LayerDefinition(LayerDefinition.Type.WORDS.read(type, "type"), row.origin(), cells);
        switch (layer.type()) {
            case CANVAS -> setCanvas(layer);
            case SPRITESHEET -> addSheet(valueOf(row, LayerProperty.ID), layer);
            default -> drawn.add(layer);
        }
    }

    private void setCanvas(LayerDefinition layer) {
        if (canvas != null) {
            throw new ProblemException(
                    layer.origin(),
                    "there is already a canvas on " + canvas.origin().lineName(),
                    "remove one of them");
        }
        canvas = layer;
    }

    private void addSheet(CellValue id, LayerDefinition layer) {
        if (id.isEmpty()) {
            throw id.wrong("a sprite sheet needs an id", "a bitmaptext names it in its font");
        } else if (sheets.putIfAbsent(id.word(), layer) != null) {
            throw id.wrong("two sprite sheets are called " + Problem.quote(id.word()), "rename one of them");
        }
    }

    private CellValue valueOf(Row row, LayerProperty property) {
        Integer index = columns.get(property);
        return index == null ? new CellValue("", row.origin()) : new CellValue(row.cell(index), row.originOf(index));
    }

    private LayoutCell cellOf(CellValue value, LayerProperty property) {
        if (property == LayerProperty.ID || value.isEmpty() || GeometryKeyword.WORDS.find(value.text()) != null) {
            return LayoutCell.Fixed.of(value, property);
        }
        // The label "Cost" often stands beside the column "cost", so a text has to match exactly.
        OptionalInt column = property == LayerProperty.VAL ? items.findExactly(value.word()) : items.find(value.word());
        return column.isPresent()
                ? new LayoutCell.Column(column.getAsInt(), property)
                : LayoutCell.Fixed.of(value, property);
    }
}
