package io.sheetmill.format.layers;

import io.sheetmill.problem.Problem;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Size;
import io.sheetmill.table.Row;
import io.sheetmill.table.TypedNumbers;
import java.util.Locale;

/** A layer as it is for one item: it gives each property's value, from the item's row where the layout says so. */
record ItemLayer(LayerDefinition layer, Row item) {
    CellValue value(LayerProperty property) {
        return layer.cell(property).of(item).value();
    }

    /** Returns a plain number. */
    double number(LayerProperty property, double otherwise) {
        return numberIn(layer.cell(property).of(item), property, otherwise);
    }

    /** Returns a plain number above zero; {@code otherwise} is NaN if it has to be given. */
    double positive(LayerProperty property, double otherwise) {
        double number = number(property, otherwise);
        if (Double.isNaN(number)) {
            throw value(property).wrong(property.header() + " is empty", "a " + typeName() + " needs it, in pixels");
        } else if (number <= 0 && !value(property).isEmpty()) {
            throw value(property).wrong(property.header() + " has to be above 0", "give it in pixels");
        }
        return number;
    }

    /** Returns the width and the height, which both have to be given. */
    Size size() {
        return new Size(positive(LayerProperty.WIDTH, Double.NaN), positive(LayerProperty.HEIGHT, Double.NaN));
    }

    /** Returns a number, which may be given as a natural measure. */
    double measure(LayerProperty property, Size natural, double otherwise) {
        LayoutCell.Fixed cell = layer.cell(property).of(item);
        GeometryKeyword word = cell.word();
        return word != null && word.isMeasure() ? word.in(natural, false) : numberIn(cell, property, otherwise);
    }

    /** Returns a coordinate, which may be given as a natural measure or as a place in {@code box}. */
    double place(LayerProperty property, Box box, Size natural) {
        LayoutCell.Fixed cell = layer.cell(property).of(item);
        GeometryKeyword word = cell.word();
        if (word == null) {
            return numberIn(cell, property, 0);
        }
        boolean vertical = property.isVertical();
        return (vertical ? box.y() : box.x()) + word.in(word.isMeasure() ? natural : box.size(), vertical);
    }

    /** Tells whether there is nothing to draw, and refuses that unless the layer is optional. */
    boolean isLeftOut() {
        CellValue val = value(LayerProperty.VAL);
        if (val.isEmpty() && !value(LayerProperty.OPTIONAL).isSet()) {
            throw val.wrong(
                    "nothing to draw for the " + typeName() + " at " + layer.origin(),
                    "fill in this cell, or set optional in that row of the layout");
        }
        return val.isEmpty();
    }

    private String typeName() {
        return layer.type().name().toLowerCase(Locale.ROOT);
    }

    private static double numberIn(LayoutCell.Fixed cell, LayerProperty property, double otherwise) {
        if (!Double.isNaN(cell.number())) {
            TypedNumbers.refuseAmbiguous(
                    cell.value().text(), property.mayBeLarge(), cell.value().origin());
            return cell.number();
        } else if (cell.value().isEmpty()) {
            return otherwise;
        }
        throw cell.value()
                .wrong(
                        property.header() + " cannot be "
                                + Problem.quote(cell.value().word()),
                        "write a number; a layout may also name a column of the items");
    }
}
