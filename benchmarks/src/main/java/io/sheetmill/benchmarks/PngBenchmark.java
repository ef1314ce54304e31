package io.sheetmill.benchmarks;

import io.sheetmill.render.png.PngEffort;
import io.sheetmill.render.png.PngEncoder;
import io.sheetmill.render.raster.Rasterizer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.PNGTranscoder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Turns a row into the bytes of a PNG on one thread, against running Batik's transcoder on each row. */
@State(Scope.Thread)
public class PngBenchmark {
    private final Rasterizer rasterizer = new Rasterizer();
    private final PngEncoder encoder = new PngEncoder(PngEffort.FAST);

    @Benchmark
    public void sheetmill(Cards cards) throws IOException {
        encoder.write(
                rasterizer.draw(cards.compose(), cards.design.dpi()),
                cards.design.dpi(),
                OutputStream.nullOutputStream());
    }

    /** Batik has less to do: it wraps no text, and only the picture and the colour change. Only for the plain design. */
    @Benchmark
    public void batikPerRow(Cards cards) throws IOException, TranscoderException {
        Card card = cards.nextRow();
        String svg = Files.readString(cards.workload().template())
                .replaceFirst("art/\\w+\\.svg", card.art())
                .replace("#1f6f80", card.colour())
                .replaceFirst("viewBox=\"[^\"]*\"", "viewBox=\"30 30 63.5 88.9\" preserveAspectRatio=\"none\"");
        TranscoderInput input = new TranscoderInput(new StringReader(svg));
        input.setURI(cards.workload().template().toUri().toString());
        PNGTranscoder transcoder = new PNGTranscoder();
        transcoder.addTranscodingHint(PNGTranscoder.KEY_WIDTH, 750f);
        transcoder.addTranscodingHint(PNGTranscoder.KEY_HEIGHT, 1050f);
        transcoder.addTranscodingHint(PNGTranscoder.KEY_ALLOW_EXTERNAL_RESOURCES, true);
        transcoder.transcode(input, new TranscoderOutput(OutputStream.nullOutputStream()));
    }
}
