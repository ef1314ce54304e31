package io.sheetmill.benchmarks;

import io.sheetmill.render.pdf.PdfInfo;
import io.sheetmill.render.pdf.PdfRenderer;
import io.sheetmill.render.pdf.PdfWriter;
import io.sheetmill.render.pdf.PictureCompression;
import io.sheetmill.render.pdf.PressRequirements;
import io.sheetmill.render.raster.Rasterizer;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Turns rows into a PDF of nine cards a page on one thread, against {@link PlainPdfBox}. */
@State(Scope.Thread)
public class PdfBenchmark {
    private static final int PAGES = 100;
    private static final int PAINTED_PAGES = 4;
    private static final int PER_PAGE = 9;
    private static final Size A4 = new Size(595.28, 841.89);

    @Benchmark
    @OperationsPerInvocation(PAGES * PER_PAGE)
    public void sheetmill(Cards cards) throws IOException {
        write(cards, PAGES, PictureCompression.LOSSLESS);
    }

    /** With {@code --picture-dpi 300 --jpeg-quality 90}. */
    @Benchmark
    @OperationsPerInvocation(PAINTED_PAGES * PER_PAGE)
    public void shrunken(Cards cards) throws IOException {
        write(cards, PAINTED_PAGES, new PictureCompression(OptionalDouble.of(300), OptionalInt.of(90)));
    }

    private static void write(Cards cards, int pages, PictureCompression compression) throws IOException {
        try (PdfRenderer renderer =
                new PdfRenderer(new Rasterizer(), cards.design.dpi(), PressRequirements.NONE, compression)) {
            PdfWriter writer =
                    new PdfWriter(OutputStream.nullOutputStream(), new PdfInfo("cards", Instant.EPOCH, null));
            for (int page = 0; page < pages; page++) {
                List<Node> placed = new ArrayList<>();
                for (int place = 0; place < PER_PAGE; place++) {
                    placed.add(cards.compose()
                            .content()
                            .transformed(Transform.translation(place % 3 * 180, Math.floorDiv(place, 3) * 252)));
                }
                writer.append(renderer.render(new Scene(A4, Group.of(placed))));
            }
            writer.finish();
        }
    }

    @Benchmark
    @OperationsPerInvocation(PAGES * PER_PAGE)
    public void pdfBox(Cards cards) throws IOException {
        try (PlainPdfBox pdf = new PlainPdfBox(cards.workload())) {
            for (int page = 0; page < PAGES; page++) {
                pdf.addPage(Stream.generate(cards::nextRow).limit(PER_PAGE).toList());
            }
            pdf.save(OutputStream.nullOutputStream());
        }
    }
}
