package io.sheetmill.format.input;

import io.sheetmill.files.Confinement;
import io.sheetmill.files.FileFinder;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Table;
import io.sheetmill.template.Illustration;
import io.sheetmill.template.SvgLoader;
import io.sheetmill.text.font.Fonts;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table, the template, and the fonts and loaders of the job, from which a format opens its deck.
 *
 * @param template a layout or a style, if one is given
 * @param dpi the job's resolution: items keep their pixels, and take their printed size from it
 * @param imageFolders where pictures are looked for before the format's own places
 * @param confinement what may be read
 * @param oneOfEach whether every row gives one copy, whatever its count
 * @param directory the job's working directory
 */
public record FormatInputs(
        Table table,
        @Nullable Path template,
        double dpi,
        Fonts fonts,
        SvgLoader svgLoader,
        List<Path> imageFolders,
        Confinement confinement,
        boolean oneOfEach,
        Path directory) {
    private static final double POINTS_PER_INCH = 72;

    public double pointsPerPixel() {
        return POINTS_PER_INCH / dpi;
    }

    /** Returns a finder that tries the job's picture folders, then {@code folders}. Keep it: it is part of a cache key. */
    public FileFinder finder(Path... folders) {
        return new FileFinder(
                Stream.concat(imageFolders.stream(), Stream.of(folders))
                        .distinct()
                        .toList(),
                confinement);
    }

    /** Opens a picture that is named at {@code origin}, and reports its faults there. Safe for many threads. */
    public Illustration picture(String name, Origin origin, FileFinder finder, Problems problems) {
        try {
            return svgLoader.picture(name, finder, problems.at(origin));
        } catch (ProblemException failure) {
            throw failure.orAt(origin);
        }
    }
}
