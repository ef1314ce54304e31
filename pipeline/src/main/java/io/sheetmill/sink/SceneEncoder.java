package io.sheetmill.sink;

import io.sheetmill.scene.Scene;
import java.io.IOException;
import java.io.OutputStream;

/** Writes one scene as a whole file. Safe for many threads. */
@FunctionalInterface
interface SceneEncoder {
    void write(Scene scene, OutputStream out) throws IOException;
}
