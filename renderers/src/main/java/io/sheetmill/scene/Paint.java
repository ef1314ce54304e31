package io.sheetmill.scene;

/** What a shape is filled or stroked with. Its coordinates are those of the node that it paints. */
public sealed interface Paint extends Fingerprinted permits Colour, Gradient, Tiling {
    /** Returns this paint with its opacity multiplied by {@code opacity}. */
    Paint faded(double opacity);

    /** Tells whether nothing behind this paint shows through it. */
    boolean isOpaque();
}
