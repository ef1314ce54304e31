package io.sheetmill.format;

import io.sheetmill.files.Confinement;
import io.sheetmill.files.FileFinder;
import io.sheetmill.format.binding.SvgDeckInputs;
import io.sheetmill.format.countersheet.Countersheet;
import io.sheetmill.format.layers.Layers;
import io.sheetmill.format.merge.Merge;
import io.sheetmill.format.pinout.Pinout;
import io.sheetmill.format.pixel.FormatInputs;
import io.sheetmill.format.pixel.PixelFormat;
import io.sheetmill.format.records.Records;
import io.sheetmill.format.strips.Strips;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.table.Table;
import io.sheetmill.template.Illustration;
import io.sheetmill.template.SvgLoader;
import io.sheetmill.text.font.Fonts;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds a table to its template, in the format that the two are written in. */
public final class Formats {
    private static final List<PixelFormat> PIXEL_FORMATS = List.of(new Layers(), new Strips(), new Pinout());

    /** What {@code --format} takes. */
    public static final List<String> NAMES = Stream.of(
                    Stream.of(Countersheet.NAME, Merge.NAME),
                    PIXEL_FORMATS.stream().map(PixelFormat::name),
                    Stream.of(Records.NAME))
            .flatMap(names -> names)
            .toList();

    private Formats() {}

    /**
     * Reads the template and the first rows.
     *
     * @throws ProblemException if the template is missing or broken, or the header does not fit it
     */
    public static Deck open(Table table, FormatOptions options, Problems problems) {
        String format = options.format();
        if (format != null && !NAMES.contains(format)) {
            throw new ProblemException(
                    Origin.NOWHERE, "unknown format " + Problem.quote(format), Spelling.hint(format, NAMES, "formats"));
        }
        if (Records.NAME.equals(format)) {
            throw new IllegalArgumentException("a catalogue has no items to draw");
        }
        Path template = options.template();
        FormatInputs supplies = suppliesOf(table, options);
        for (PixelFormat candidate : PIXEL_FORMATS) {
            if (format == null ? !isSvg(template) && candidate.recognises(supplies) : format.equals(candidate.name())) {
                return candidate.open(supplies, problems);
            }
        }
        if (template == null) {
            throw new ProblemException(
                    new Origin(table.name(), 0, 0),
                    "this table needs a template",
                    "name an SVG file with -t, or make a catalogue with only -o NAME.html");
        }
        SvgDeckInputs materials = new SvgDeckInputs(
                table,
                supplies.studio().open(template, problems),
                supplies.finder(table.folder(), folderOf(template)),
                options.markup(),
                options.conventions(),
                options.directory());
        return new SvgFormatDetector(materials).open(format, problems);
    }

    /** Tells whether the lengths of a format are pixels, which have a printed size only once they are printed. */
    public static boolean measuresInPixels(String format) {
        return PIXEL_FORMATS.stream().anyMatch(each -> each.name().equals(format));
    }

    /** Tells whether a table can only be a catalogue: no other format knows it, and any template is a table too. */
    public static boolean isLeftToRecords(Table table, FormatOptions options) {
        if (options.template() != null && !Records.mayBeTemplate(options.template())) {
            return false;
        }
        FormatInputs supplies = suppliesOf(table, options);
        return PIXEL_FORMATS.stream().noneMatch(format -> format.recognises(supplies));
    }

    /** Opens a picture or a drawing that an option names, with the fonts and the limits of the job. */
    public static Illustration picture(Path file, Table table, FormatOptions options, Problems problems) {
        FormatInputs supplies = suppliesOf(table, options);
        options.confinement().check(file, "picture", file.toString());
        // A confined job may not search the working directory, and yet be given a path from there.
        Path name = options.confinement().allows(Path.of("")) ? file : file.toAbsolutePath();
        FileFinder finder = supplies.finder(folderOf(file)).first(Path.of(""));
        return supplies.studio().picture(name.toString(), finder, problems);
    }

    private static FormatInputs suppliesOf(Table table, FormatOptions options) {
        Path beside = options.template() == null ? table.folder() : folderOf(options.template());
        List<Path> fontFolders = Stream.concat(
                        Stream.of(beside, beside.resolve("fonts")), options.fontFolders().stream())
                .toList();
        Confinement confinement = options.confinement();
        Fonts fonts = new Fonts(fontFolders, options.systemFonts(), confinement);
        SvgLoader studio = new SvgLoader(fonts, options.minTextScale(), confinement);
        return new FormatInputs(
                table,
                options.template(),
                options.dpi(),
                fonts,
                studio,
                options.imageFolders(),
                confinement,
                options.conventions().oneOfEach(),
                options.directory());
    }

    private static boolean isSvg(@Nullable Path template) {
        return template != null && template.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.svgz?");
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }
}
