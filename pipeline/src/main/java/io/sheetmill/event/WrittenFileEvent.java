package io.sheetmill.event;

import io.sheetmill.WrittenFile;
import java.nio.file.Path;

/** A file has been put in place. */
public record WrittenFileEvent(Path path) implements WrittenFile {}
