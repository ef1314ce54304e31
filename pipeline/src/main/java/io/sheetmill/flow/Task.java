package io.sheetmill.flow;

import io.sheetmill.imposition.Copy;
import io.sheetmill.imposition.Sheet;
import java.util.List;

/** What imposition asks of the workers, in the order of the table. */
sealed interface Task permits Notice, Task.OfCopy, Task.OfSheet, Task.OtherShardCopy, Task.OtherShardSheet {
    /**
     * Compose a copy.
     *
     * @param looksNew whether no earlier copy looks the same, so that it goes to the item sinks
     */
    record OfCopy(Copy copy, CopyAppearance appearance, boolean looksNew) implements Task {}

    /**
     * Compose a sheet.
     *
     * @param appearances one for each copy on it, in order; none if the job has no sheet sink
     */
    record OfSheet(Sheet sheet, List<CopyAppearance> appearances) implements Task {}

    /** Only name the files of a copy that another shard makes. */
    record OtherShardCopy(Copy copy) implements Task {}

    /** Only name the files of a sheet that another shard makes. */
    record OtherShardSheet(Sheet sheet) implements Task {}
}
