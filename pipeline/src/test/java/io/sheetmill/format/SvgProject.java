package io.sheetmill.format;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.files.Confinement;
import io.sheetmill.format.input.DropInConventions;
import io.sheetmill.format.input.FormatOptions;
import io.sheetmill.item.Deck;
import io.sheetmill.item.DeckEntry;
import io.sheetmill.item.Face;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.detect.Tables;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** A table and a template in a folder, opened as a job opens them. One user unit is one point. */
public final class SvgProject {
    final List<Problem> problems = new ArrayList<>();

    private final Path folder;
    private DropInConventions conventions = DropInConventions.DEFAULT;
    private @Nullable String format;
    private boolean markup = true;

    public SvgProject(Path folder, String artwork) {
        this.folder = folder;
        write("t.svg", """
                <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
                     xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
                     width="400pt" height="300pt" viewBox="0 0 400 300" font-family="DejaVu Sans" font-size="10">
                """ + artwork + "</svg>");
    }

    SvgProject with(DropInConventions other) {
        conventions = other;
        return this;
    }

    SvgProject as(String name) {
        format = name;
        return this;
    }

    SvgProject withoutMarkup() {
        markup = false;
        return this;
    }

    void write(String name, String text) {
        try {
            Files.writeString(fileAt(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes a picture that can be known by its width. */
    void picture(String name, int width) throws IOException {
        ImageIO.write(
                new BufferedImage(width, 1, BufferedImage.TYPE_INT_RGB),
                "png",
                fileAt(name).toFile());
    }

    public Deck deck(String... lines) {
        write("t.csv", String.join("\n", lines));
        Table table = Tables.open(folder.resolve("t.csv").toString(), TableOptions.DETECT, problems::add);
        List<Path> images = List.of(folder.resolve("images"));
        return Formats.open(
                table,
                new FormatOptions(
                        folder.resolve("t.svg"),
                        format,
                        images,
                        List.of(),
                        false,
                        markup,
                        1,
                        conventions,
                        Confinement.NONE,
                        300,
                        Path.of(""),
                        false),
                problems::add);
    }

    /** Returns the options of {@code render}, with only the bundled fonts. */
    static FormatOptions options(@Nullable Path template, @Nullable String format, double minTextScale) {
        return new FormatOptions(
                template,
                format,
                List.of(),
                List.of(),
                false,
                true,
                minTextScale,
                DropInConventions.DEFAULT,
                Confinement.NONE,
                300,
                Path.of(""),
                false);
    }

    static List<DeckEntry> entriesOf(Deck deck, Problems problems) {
        ItemReader reader = deck.reader(problems);
        List<DeckEntry> entries =
                deck.rows().stream().map(reader::read).filter(Objects::nonNull).toList();
        reader.finish();
        return entries;
    }

    List<Item> items(String... lines) {
        return entriesOf(deck(lines), problems::add).stream()
                .filter(Item.class::isInstance)
                .map(Item.class::cast)
                .toList();
    }

    List<DrawnContent> fronts(String... lines) {
        return items(lines).stream().map(item -> see(item.front())).toList();
    }

    DrawnContent front(String... lines) {
        List<DrawnContent> fronts = fronts(lines);
        assertThat(fronts).hasSize(1);
        return fronts.get(0);
    }

    DrawnContent see(@Nullable Face face) {
        return new DrawnContent(requireNonNull(face).draw(7, problems::add));
    }

    /** Returns the problems so far as the user reads them, without the folder. */
    List<String> messages() {
        return problems.stream()
                .map(problem -> problem.toString().replace(folder + File.separator, ""))
                .toList();
    }

    private Path fileAt(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(requireNonNull(file.getParent()));
        return file;
    }
}
