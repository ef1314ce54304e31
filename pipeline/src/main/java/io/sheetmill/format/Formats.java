package io.sheetmill.format;

import io.sheetmill.artwork.Studio;
import io.sheetmill.assets.FileFinder;
import io.sheetmill.format.binding.Materials;
import io.sheetmill.format.countersheet.Countersheet;
import io.sheetmill.format.merge.Merge;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.table.Table;
import io.sheetmill.text.Fonts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Binds a table to its template, in the format that the two are written in. */
public final class Formats {
    /** What {@code --format} takes. */
    public static final List<String> NAMES = List.of(Countersheet.NAME, Merge.NAME);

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
        Path template = options.template();
        if (template == null) {
            throw new ProblemException(
                    new Origin(table.name(), 0, 0), "this table needs a template", "name an SVG file with -t");
        }
        return new Recogniser(materialsOf(table, template, options, problems)).open(format, problems);
    }

    private static Materials materialsOf(Table table, Path template, FormatOptions options, Problems problems) {
        Path beside = Objects.requireNonNullElse(template.getParent(), Path.of(""));
        List<Path> fontFolders = Stream.concat(
                        Stream.of(beside, beside.resolve("fonts")).filter(Files::isDirectory),
                        options.fontFolders().stream())
                .toList();
        List<Path> pictureFolders = Stream.concat(options.imageFolders().stream(), Stream.of(table.folder(), beside))
                .distinct()
                .toList();
        Studio studio = new Studio(
                new Fonts(fontFolders, options.systemFonts(), options.confinement()),
                options.minTextScale(),
                options.confinement());
        return new Materials(
                table,
                studio.open(template, problems),
                new FileFinder(pictureFolders, options.confinement()),
                options.markup(),
                options.conventions());
    }
}
