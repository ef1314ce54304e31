package io.sheetmill.benchmarks;

import io.sheetmill.item.Deck;
import io.sheetmill.item.Face;
import io.sheetmill.render.png.PngEffort;
import io.sheetmill.render.png.PngEncoder;
import io.sheetmill.render.raster.Rasterizer;
import io.sheetmill.scene.Scene;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.detect.Tables;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Turns a row into the bytes of a PNG on one thread, with one design as a layout table and as an SVG template. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class LayersBenchmark {
    private static final int ROWS = 20_000;
    private static final double DPI = 300;
    private static final Path EXAMPLE = Path.of("datasets", "layers");
    private static final List<String> WORLDS = List.of("giant", "ocean", "ember", "frost");

    private static final String LAYOUT = """
            type,val,x,y,width,height,regX,color,lineHeight,style,size,font,baseline
            canvas,,,,750,1050
            image,art/frame.svg
            image,art,75,170
            text,name,62,112,,,,#f5eedc,,bold,54,DejaVu Serif,alphabetic
            text,kind,center,734,,,center,#a5551f,,bold,34,DejaVu Sans,alphabetic
            textbox,rules,96,807,558,,,#22283f,42,,31,DejaVu Sans,alphabetic
            """;

    private static final String TEMPLATE = """
            <svg xmlns="http://www.w3.org/2000/svg" width="2.5in" height="3.5in" viewBox="0 0 750 1050" font-family="DejaVu Sans">
              <image href="art/frame.svg" width="750" height="1050"/>
              <image id="art" href="art/giant.svg" x="75" y="170" width="600" height="480"/>
              <text id="name" x="62" y="112" fill="#f5eedc" font-weight="bold" font-size="54" font-family="DejaVu Serif">Name</text>
              <text id="kind" x="375" y="734" fill="#a5551f" font-weight="bold" font-size="34" text-anchor="middle">Kind</text>
              <text id="rules" x="96" y="807" fill="#22283f" font-size="31" style="inline-size:558px;line-height:42px">Rules</text>
            </svg>
            """;

    private final Rasterizer rasterizer = new Rasterizer();
    private final PngEncoder encoder = new PngEncoder(PngEffort.FAST);
    private Workload workload;
    private Cycle layers;
    private Cycle svg;

    @Setup
    public void write() throws IOException {
        workload = new Workload(Design.PLAIN);
        layers = new Cycle(deckOf("filename", "layout.csv", LAYOUT));
        svg = new Cycle(deckOf("ID", "template.svg", TEMPLATE));
    }

    @TearDown
    public void remove() throws IOException {
        workload.close();
    }

    @Benchmark
    public void layers() throws IOException {
        encode(layers.next());
    }

    @Benchmark
    public void svg() throws IOException {
        encode(svg.next());
    }

    private void encode(Face face) throws IOException {
        Scene scene = new Scene(face.size(), face.draw(1, Workload.NO_PROBLEMS));
        encoder.write(rasterizer.draw(scene, DPI), DPI, OutputStream.nullOutputStream());
    }

    private Deck deckOf(String idColumn, String name, String design) throws IOException {
        StringBuilder rows = new StringBuilder(idColumn + ",art,name,kind,rules\n");
        for (int i = 0; i < ROWS; i++) {
            String world = WORLDS.get(i % WORLDS.size());
            rows.append(String.format(
                    Locale.ROOT,
                    "w%d,art/%s.svg,World %1$d,The %2$s kind,Gain %d fuel for each of your ships in orbit here and then fly %1$d leagues towards the nearest star.\n",
                    i,
                    world,
                    i % 7));
        }
        Path data = Files.writeString(workload.resolve(idColumn + ".csv"), rows);
        Path template = Files.writeString(workload.resolve(name), design);
        for (String picture : Stream.concat(Stream.of("frame"), WORLDS.stream()).toList()) {
            String file = "art/" + picture + ".svg";
            Files.write(workload.resolve(file), Files.readAllBytes(EXAMPLE.resolve(file)));
        }
        return Workload.open(Tables.open(data.toString(), TableOptions.DETECT, Workload.NO_PROBLEMS), template, 1);
    }

    /** Reads a deck's rows over and over. */
    private static final class Cycle {
        private final Deck deck;
        private Iterator<Face> faces = Collections.emptyIterator();

        Cycle(Deck deck) {
            this.deck = deck;
        }

        Face next() {
            if (!faces.hasNext()) {
                faces = Workload.facesOf(deck).iterator();
            }
            return faces.next();
        }
    }
}
