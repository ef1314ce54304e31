package io.sheetmill.format.input;

import io.sheetmill.item.Deck;
import io.sheetmill.problem.Problems;

/** An input format that needs no SVG template, and whose lengths are pixels. */
public interface PixelFormat {

    /** Tells, from their first rows, whether a table and a template that is not an SVG are in this format. */
    boolean recognises(FormatInputs inputs);

    /** Reads whatever all the items share. */
    Deck open(FormatInputs inputs, Problems problems);
}
