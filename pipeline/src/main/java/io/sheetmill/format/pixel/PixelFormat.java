package io.sheetmill.format.pixel;

import io.sheetmill.item.Deck;
import io.sheetmill.problem.Problems;

/** A format whose rows describe pictures in pixels. It only makes nodes: all drawing and text layout is shared. */
public interface PixelFormat {
    /** Returns its name, as {@code --format} takes it. */
    String name();

    /** Tells, from their first rows, whether a table and a template that is not an SVG are in this format. */
    boolean recognises(FormatInputs supplies);

    /** Reads whatever all the items share. */
    Deck open(FormatInputs supplies, Problems problems);
}
