package io.sheetmill;

import java.nio.file.Path;

/** A file is whole, and has its name. */
public interface WrittenFile extends Event {
    /** Returns where it is. The path is relative if the output and the job's directory are. */
    Path path();
}
