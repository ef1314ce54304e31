package io.sheetmill.sink;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.render.png.PngEffort;
import io.sheetmill.scene.Scene;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.UnaryOperator;

/** Writes one scene as a whole file. Safe for many threads. */
@FunctionalInterface
public interface SceneEncoder {
    void write(Scene scene, OutputStream out) throws IOException;

    /** Returns a fingerprint of all that the file of {@code scene} is made of. */
    default long keyOf(Scene scene) {
        return scene.fingerprint();
    }

    /** Returns the file in memory. */
    default byte[] bytesOf(Scene scene) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(scene, bytes);
        } catch (IOException failure) {
            // Memory does not fail so, which leaves the file in which pictures wait.
            throw ScratchFile.explain(failure);
        }
        return bytes.toByteArray();
    }

    /** Returns the encoder that stretches every scene to a PNG of this many pixels. */
    static SceneEncoder png(int width, int height, Renderers renderers) {
        return (scene, out) -> {
            double dpi = 72 * width / Math.max(1, scene.size().width());
            renderers.png(PngEffort.FAST).write(renderers.rasterizer().draw(scene, width, height), dpi, out);
        };
    }

    /** Returns the encoder that writes what {@code change} makes of each scene. */
    default SceneEncoder after(UnaryOperator<Scene> change) {
        return (scene, out) -> write(change.apply(scene), out);
    }
}
