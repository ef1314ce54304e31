package io.sheetmill.format.binding;

import io.sheetmill.files.FileFinder;
import io.sheetmill.table.Table;
import io.sheetmill.template.Drawing;
import java.nio.file.Path;

/**
 * What a deck is made from.
 *
 * @param cellFiles finds the pictures that cells name
 * @param markup whether marks and inline icons in cells count
 * @param directory the job's working directory
 */
public record SvgDeckInputs(
        Table table, Drawing drawing, FileFinder cellFiles, boolean markup, Conventions conventions, Path directory) {}
