package io.sheetmill.benchmarks;

import io.sheetmill.files.Confinement;
import io.sheetmill.files.FileFinder;
import io.sheetmill.picture.PictureFile;
import io.sheetmill.picture.PictureLoader;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Decodes a large JPEG and a large PNG to the size at which a card shows them, against ImageIO, which only decodes them. */
@State(Scope.Thread)
public class DecodeBenchmark {
    private static final List<String> FILES = List.of(Paintings.nameOf(0), Paintings.nameOf(1));

    /** Only for the painted design, like the baseline. */
    @Benchmark
    @OperationsPerInvocation(2)
    public void sheetmill(Cards cards, Blackhole pixels) {
        FileFinder finder = new FileFinder(List.of(cards.workload().resolve("")), Confinement.NONE);
        for (String file : FILES) {
            pixels.consume(((PictureFile.Raster) new PictureLoader().open(file, finder, Workload.NO_PROBLEMS))
                    .bitmap()
                    .decode(638, 472));
        }
    }

    @Benchmark
    @OperationsPerInvocation(2)
    public void imageIo(Cards cards, Blackhole pixels) throws IOException {
        for (String file : FILES) {
            pixels.consume(ImageIO.read(cards.workload().resolve(file).toFile()));
        }
    }
}
