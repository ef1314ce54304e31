package io.sheetmill.event;

import io.sheetmill.Event;
import java.nio.file.Path;

/** An incremental run has pruned a file. */
public record Removed(Path path) implements Event {}
