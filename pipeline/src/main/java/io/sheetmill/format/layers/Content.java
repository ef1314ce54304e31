package io.sheetmill.format.layers;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;

/**
 * What a layer shows, before it is placed.
 *
 * @param natural the box that words in {@code regX} and {@code regY} refer to
 */
record Content(Node node, Box natural) {
    /** Returns it placed on a canvas as its layer says. */
    Node placed(Reading layer, Size canvas) {
        Size size = natural.size();
        double scaleX = layer.measure(Property.SCALE_X, size, 1);
        double scaleY = layer.measure(Property.SCALE_Y, size, 1);
        if (layer.layer().type() != Layer.Type.TEXTBOX) {
            scaleX *= stretch(layer, Property.WIDTH, size.width());
            scaleY *= stretch(layer, Property.HEIGHT, size.height());
        }
        Box room = canvas.box();
        Transform placement = Transform.translation(
                        -layer.place(Property.REG_X, natural, size), -layer.place(Property.REG_Y, natural, size))
                .then(Transform.scaling(scaleX, scaleY))
                .then(Transform.rotation(layer.measure(Property.ROTATE, size, 0)))
                .thenMove(
                        layer.place(Property.X, room, size) + layer.place(Property.OFFSET_X, room, size),
                        layer.place(Property.Y, room, size) + layer.place(Property.OFFSET_Y, room, size));
        return node.transformed(placement);
    }

    private double stretch(Reading layer, Property property, double length) {
        double wanted = layer.measure(property, natural.size(), length);
        return length == 0 ? 1 : wanted / length;
    }
}
