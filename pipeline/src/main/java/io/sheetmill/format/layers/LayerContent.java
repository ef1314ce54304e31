package io.sheetmill.format.layers;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;

/**
 * What a layer shows for one item, before it is placed on the canvas.
 *
 * @param natural the box that words in {@code regX} and {@code regY} refer to
 */
record LayerContent(Node node, Box natural) {
    /** Returns it placed on a canvas as its layer says. */
    Node placed(ItemLayer layer, Size canvas) {
        Size size = natural.size();
        double scaleX = layer.measure(LayerProperty.SCALE_X, size, 1);
        double scaleY = layer.measure(LayerProperty.SCALE_Y, size, 1);
        if (layer.layer().type() != LayerDefinition.Type.TEXTBOX) {
            scaleX *= stretch(layer, LayerProperty.WIDTH, size.width());
            scaleY *= stretch(layer, LayerProperty.HEIGHT, size.height());
        }
        Box room = canvas.box();
        Transform placement = Transform.translation(
                        -layer.place(LayerProperty.REG_X, natural, size),
                        -layer.place(LayerProperty.REG_Y, natural, size))
                .then(Transform.scaling(scaleX, scaleY))
                .then(Transform.rotation(layer.measure(LayerProperty.ROTATE, size, 0)))
                .thenMove(
                        layer.place(LayerProperty.X, room, size) + layer.place(LayerProperty.OFFSET_X, room, size),
                        layer.place(LayerProperty.Y, room, size) + layer.place(LayerProperty.OFFSET_Y, room, size));
        return node.transformed(placement);
    }

    private double stretch(ItemLayer layer, LayerProperty property, double length) {
        double wanted = layer.measure(property, natural.size(), length);
        return length == 0 ? 1 : wanted / length;
    }
}
