package io.sheetmill.benchmarks;

import io.sheetmill.item.Face;
import io.sheetmill.render.png.PngEffort;
import io.sheetmill.render.png.PngEncoder;
import io.sheetmill.render.raster.Rasterizer;
import io.sheetmill.render.raster.Scanlines;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Scene;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Encodes the finished pixels of one card as a PNG, with no band cached, against ImageIO's writer. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class EncodeBenchmark {
    private final PngEncoder encoder = new PngEncoder(PngEffort.FAST);
    private Pixels pixels;
    private BufferedImage image;
    private long keys;

    @Setup
    public void draw() throws IOException {
        try (Workload workload = new Workload(Design.PLAIN).withRows(1, Card::numbered)) {
            Face face = workload.faces().get(0);
            pixels = new Rasterizer()
                    .draw(new Scene(face.size(), face.draw(1, Workload.NO_PROBLEMS)), 300)
                    .toPixels();
        }
        image = new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_3BYTE_BGR);
        image.setRGB(0, 0, pixels.width(), pixels.height(), pixels.argb(), 0, pixels.width());
        ImageIO.setUseCache(false);
    }

    @Benchmark
    public void sheetmill() throws IOException {
        encoder.write(new NeverSeen(), 300, OutputStream.nullOutputStream());
    }

    @Benchmark
    public boolean imageIo() throws IOException {
        return ImageIO.write(image, "png", OutputStream.nullOutputStream());
    }

    private final class NeverSeen implements Scanlines {
        @Override
        public int width() {
            return pixels.width();
        }

        @Override
        public int height() {
            return pixels.height();
        }

        @Override
        public long key(int top, int bottom) {
            return Fingerprint.mix(0, keys++);
        }

        @Override
        public void draw(int top, int bottom, int[] band) {
            System.arraycopy(pixels.argb(), top * width(), band, 0, (bottom - top) * width());
        }
    }
}
