package io.sheetmill.event;

import io.sheetmill.Event;
import java.nio.file.Path;

/**
 * A file of an earlier run has been removed.
 *
 * @param pruned whether the user asked for that; a gallery clears away its own unasked
 */
public record RemovedFile(Path path, boolean pruned) implements Event {}
