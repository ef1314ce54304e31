package io.sheetmill.format.binding;

import io.sheetmill.files.FileFinder;
import io.sheetmill.format.input.DropInConventions;
import io.sheetmill.table.Table;
import io.sheetmill.template.Drawing;
import java.nio.file.Path;

/**
 * The table, the SVG and the options from which a {@code countersheet} or {@code merge} deck is opened.
 *
 * @param cellFiles finds the pictures that cells name
 * @param markup whether marks and inline icons in cells count
 * @param directory the job's working directory
 * @param mayWarnLate whether a warning may wait for rows that have yet to arrive, while the job goes on
 */
public record SvgDeckInputs(
        Table table,
        Drawing drawing,
        FileFinder cellFiles,
        boolean markup,
        DropInConventions conventions,
        Path directory,
        boolean mayWarnLate) {}
