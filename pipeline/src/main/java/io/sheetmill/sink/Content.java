package io.sheetmill.sink;

import java.io.IOException;
import java.io.OutputStream;

/** What a file holds. */
@FunctionalInterface
public interface Content {
    void writeTo(OutputStream out) throws IOException;
}
