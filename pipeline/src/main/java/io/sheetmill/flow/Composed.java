package io.sheetmill.flow;

import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.DrawnSheet;
import java.util.List;

/** An item or a sheet as scenes, ready to be encoded. Another shard's are empty, and not {@code isOwn}. */
sealed interface Composed permits Notice, Composed.OfItem, Composed.OfSheet {
    record OfItem(DrawnItem item, boolean isOwn) implements Composed {}

    /** A sheet, with the {@code appearances} on it, to which a damaged picture can be traced. */
    record OfSheet(DrawnSheet sheet, boolean isOwn, List<CopyAppearance> appearances) implements Composed {}
}
