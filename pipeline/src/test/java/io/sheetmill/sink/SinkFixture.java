package io.sheetmill.sink;

import io.sheetmill.item.Break;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Face;
import io.sheetmill.item.Fields;
import io.sheetmill.item.Item;
import io.sheetmill.job.OutputSinks;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problems;
import io.sheetmill.render.pdf.PressRequirements;
import io.sheetmill.render.png.PngEffort;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.sink.staging.OutputClaims;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** Opens sinks in a folder, and makes things to give them. */
public record SinkFixture(Path folder) {
    public static final Renderers BACKENDS = new Renderers();

    public static final Size SIZE = new Size(36, 18);
    public static final Scene RED = plain(0xff0000);
    public static final Scene BLUE = plain(0x0000ff);

    public static SinkOptions options() {
        return new SinkOptions(
                144, "Deck", Instant.EPOCH, 2, PngEffort.FAST, List.of(), PressRequirements.NONE, new OutputClaims());
    }

    public Sink open(String output) {
        return OutputSinks.open(folder + "/" + output, options(), BACKENDS);
    }

    /** Runs a whole job, and returns how many files the sink says it wrote. */
    public int write(String output, DrawnItem... items) {
        try (Sink sink = open(output)) {
            Stream.of(items).forEach(item -> sink.prepare(item).commit());
            sink.finish();
            return sink.files();
        }
    }

    /** Lists every file, hidden ones too. */
    public List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(
                            path -> Files.isRegularFile(path) || path.toString().endsWith(".tmp"))
                    .map(path -> folder.relativize(path).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }

    public BufferedImage image(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile());
    }

    public static Scene plain(int rgb) {
        return new Scene(SIZE, new Figure(Outline.of(SIZE.box()), Colour.rgb(rgb), null));
    }

    public static DrawnItem item(int number, String id) {
        return item(number, id, RED, null);
    }

    /** Returns the item on the line after {@code number}, whose Type is "Beast" and whose Note is empty. */
    public static DrawnItem item(int number, String id, Scene front, @Nullable Scene back) {
        return new DrawnItem(row(number + 1, id, null, Copies.ONE, false), number, id, id + "_back", front, back);
    }

    public static Item row(int line, String name, @Nullable String backName, Copies copies, boolean numbered) {
        Fields fields = new Fields(List.of("Name", "Type", "Note"), List.of(name, "Beast"));
        Origin origin = new Origin("cards.csv", line, 0);
        return new Item(origin, name, backName, copies, Break.NONE, new Undrawn(SIZE, numbered), null, fields);
    }

    private record Undrawn(Size size, boolean showsNumber) implements Face {
        @Override
        public Node draw(int number, Problems problems) {
            throw new AssertionError("a sink is given its scenes");
        }
    }
}
