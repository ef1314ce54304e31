package io.sheetmill.table;

import java.nio.file.Path;

/** Rows that can be read any number of times, so that nothing needs to keep them. */
public interface Table {
    /** Returns what to call it in a message. */
    String name();

    /** Returns the folder that the file names in its cells are relative to. */
    Path folder();

    /** Starts at the first row. */
    Rows open();
}
