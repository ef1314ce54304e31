package io.sheetmill.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.files.Confinement;
import io.sheetmill.files.FileFinder;
import io.sheetmill.picture.PictureFile;
import io.sheetmill.picture.PictureLoader;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import io.sheetmill.testing.Samples;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One renderer under many jobs. */
class SharedRendererTest {
    private static final BufferedImage PAINTING = Samples.painting(40, 30, BufferedImage.TYPE_INT_RGB);

    private static Scene sceneOf(Bitmap bitmap) {
        return new Scene(new Size(40, 30), Group.shared(new Picture(bitmap, Transform.scaling(40, 30), true)));
    }

    private static Scene photographIn(Path folder) throws IOException {
        ImageIO.write(PAINTING, "jpg", folder.resolve("art.jpg").toFile());
        PictureFile file = new PictureLoader()
                .open("art.jpg", new FileFinder(List.of(folder), Confinement.NONE), Samples.NO_PROBLEMS);
        return sceneOf(((PictureFile.Raster) file).bitmap());
    }

    @Test
    void anInterruptedJobLeavesThePicturesWholeForOthers() throws IOException {
        Scene scene = sceneOf(Samples.bitmap(PAINTING, "png"));
        try (PdfRenderer renderer = PdfSamples.renderer()) {
            assertThat(renderer.spooledBytes()).isZero();
            Thread.currentThread().interrupt();
            try {
                PdfSamples.write(List.of(renderer.render(scene)));
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
            long spooled = renderer.spooledBytes();

            assertThat(PdfSamples.write(List.of(renderer.forAnotherJob().render(scene))))
                    .isEqualTo(PdfSamples.of(scene));
            assertThat(renderer.spooledBytes()).isPositive().isEqualTo(spooled);
        }
    }

    @Test
    void aJobNeverReadsTheFilesOfAnEarlierOne(@TempDir Path first, @TempDir Path second) throws IOException {
        try (PdfRenderer renderer = PdfSamples.renderer()) {
            byte[] earlier = PdfSamples.write(List.of(renderer.render(photographIn(first))));
            Files.delete(first.resolve("art.jpg"));

            assertThat(PdfSamples.write(List.of(renderer.forAnotherJob().render(photographIn(second)))))
                    .isEqualTo(earlier);
        }
    }
}
