package io.sheetmill.format;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.format.input.DropInConventions;
import io.sheetmill.format.input.FormatOptions;
import io.sheetmill.item.Deck;
import io.sheetmill.item.DeckEntry;
import io.sheetmill.item.Face;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.job.JobInputs;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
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
    static final Settings BUNDLED_FONTS = Settings.DEFAULTS.with(Options.NO_SYSTEM_FONTS, true);

    final List<Problem> problems = new ArrayList<>();

    private final Path folder;
    private DropInConventions conventions = DropInConventions.DEFAULT;
    private Settings settings = BUNDLED_FONTS.with(Options.MIN_TEXT_SCALE, 1.0);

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
        settings = settings.with(Options.FORMAT, name);
        return this;
    }

    SvgProject shrinking() {
        settings = settings.with(Options.MIN_TEXT_SCALE, 0.6);
        return this;
    }

    SvgProject withoutMarkup() {
        settings = settings.with(Options.NO_MARKUP, true);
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
        Settings all = settings.with(Options.TEMPLATE, folder.resolve("t.svg"))
                .plus(Options.IMAGES, folder.resolve("images").toString());
        return Formats.open(table, JobInputs.formatOptions(all, conventions, false), problems::add);
    }

    static FormatOptions options(Settings settings) {
        return JobInputs.formatOptions(settings, DropInConventions.DEFAULT, false);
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
