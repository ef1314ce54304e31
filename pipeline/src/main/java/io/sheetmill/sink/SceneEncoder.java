package io.sheetmill.sink;

import java.io.IOException;
import java.io.OutputStream;
import io.sheetmill.scene.Scene;

/** Writes one scene as a whole file. Safe for many threads. */
@FunctionalInterface
interface SceneEncoder {
    void write(Scene scene, OutputStream out) throws IOException;
}
