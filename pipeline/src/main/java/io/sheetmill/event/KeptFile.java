package io.sheetmill.event;

import io.sheetmill.Event;
import java.nio.file.Path;

/** An incremental run has found a file up to date. */
public record KeptFile(Path path) implements Event {}
