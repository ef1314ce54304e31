package io.sheetmill.format.binding;

import io.sheetmill.artwork.Drawing;
import io.sheetmill.assets.FileFinder;
import io.sheetmill.table.Table;
import java.nio.file.Path;

/**
 * What a deck is made from.
 *
 * @param cellFiles finds the pictures that cells name
 * @param markup whether marks and inline icons in cells count
 * @param directory the job's working directory
 */
public record Materials(
        Table table, Drawing drawing, FileFinder cellFiles, boolean markup, Conventions conventions, Path directory) {}
