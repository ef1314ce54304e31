package io.sheetmill.event;

import io.sheetmill.Event;
import java.nio.file.Path;

/** A file of an earlier run has been removed. */
public record Removed(Path path) implements Event {}
