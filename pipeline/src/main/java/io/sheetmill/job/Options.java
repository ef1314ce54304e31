package io.sheetmill.job;

import static io.sheetmill.job.Option.Group.INPUT;
import static io.sheetmill.job.Option.Group.OUTPUT;
import static io.sheetmill.job.Option.Group.RUNNING;
import static io.sheetmill.job.Option.Group.SHEETS;
import static io.sheetmill.job.Option.Group.TEXT;

import io.sheetmill.format.Formats;
import io.sheetmill.imposition.Marks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every option of a job, in the order that help lists them. */
public final class Options {
    private static final List<Option<?>> DECLARED = new ArrayList<>();

    public static final Option<String> DATA =
            declare(INPUT, "data", Syntax.text("DATA"), null, "The table, or - for standard input.");
    public static final Option<Path> TEMPLATE =
            declare(INPUT, "template", Syntax.path("FILE"), null, "The drawing that the rows fill in.");
    public static final Option<String> FORMAT = declare(
            INPUT,
            "format",
            Syntax.choice(Formats.NAMES, Formats.NAMES),
            null,
            "How rows and template go together. Recognised by default.");
    public static final Option<List<Path>> IMAGES = declare(
            INPUT,
            "images",
            Syntax.path("DIR").repeated(),
            null,
            "A folder to look for pictures in, before the table's own.");
    public static final Option<String> ENCODING = declare(
            INPUT,
            "encoding",
            Syntax.text("NAME"),
            null,
            "The table's character set, such as windows-1251. Recognised by default.");
    public static final Option<Character> SEPARATOR = declare(
            INPUT, "separator", Syntax.character(), null, "The sign between cells, or tab. Recognised by default.");

    public static final Option<List<String>> OUTPUTS = declare(
            OUTPUT,
            "output",
            Syntax.text("OUTPUT").repeated(),
            null,
            "What to write, as shown below. One run can write several.");
    public static final Option<Double> DPI =
            declare(OUTPUT, "dpi", Syntax.number("1", "9600"), "300", "The resolution of images.");
    public static final Option<List<Selection>> ONLY = declare(
            OUTPUT,
            "only",
            Selection.syntax().repeated(),
            null,
            "Make just the items with these ids or numbers. They keep their numbers.");
    public static final Option<Integer> PER_PAGE =
            declare(OUTPUT, "per-page", Syntax.count(100_000), "60", "How many items a page of HTML shows.");

    public static final Option<Paper> PAGE = declare(
            SHEETS,
            "page",
            Paper.syntax(),
            null,
            "A4, A3, Letter, Legal and the like; a size such as 320x450mm; or item, for one face a page."
                    + " By default the page of a countersheet template, else A4.");
    public static final Option<Boolean> LANDSCAPE = flag(SHEETS, "landscape", "Lay the page on its long side.");
    public static final Option<Double> MARGIN = declare(
            SHEETS, "margin", Syntax.length(), "5mm", "The clear edge of a page, unless the template has boxes.");
    public static final Option<Double> GAP = declare(SHEETS, "gap", Syntax.length(), "0", "The space between items.");
    public static final Option<Alignment> ALIGN = declare(
            SHEETS,
            "align",
            Syntax.choice(List.of("center", "top-left"), List.of(Alignment.values())),
            null,
            "Where the items lie. By default in the centre of a page, and at the top left of a template's boxes.");
    public static final Option<Marks.Kind> MARKS = declare(
            SHEETS,
            "marks",
            Syntax.choice(
                    List.of("crop", "lines", "none"), List.of(Marks.Kind.CROP, Marks.Kind.EDGES, Marks.Kind.NONE)),
            "crop",
            "Show the cuts with marks in the margin, with lines along the items' edges, or not at all.");

    public static final Option<List<Path>> FONTS = declare(
            TEXT,
            "fonts",
            Syntax.path("DIR").repeated(),
            null,
            "A folder of fonts. Those beside the template, or in fonts/ there, are always found.");
    public static final Option<Boolean> NO_SYSTEM_FONTS =
            flag(TEXT, "no-system-fonts", "Leave installed fonts out, for the same result on every machine.");
    public static final Option<Boolean> NO_MARKUP =
            flag(TEXT, "no-markup", "Print *bold*, /italic/ and {icon.png} in cells as they are typed.");
    public static final Option<Double> MIN_TEXT_SCALE = declare(
            TEXT,
            "min-text-scale",
            Syntax.number("0.1", "1"),
            "0.6",
            "How far text may shrink to fit its box; 1 for not at all.");

    public static final Option<OnError> ON_ERROR = declare(
            RUNNING,
            "on-error",
            Syntax.choice(List.of("halt", "skip"), List.of(OnError.values())),
            "halt",
            "Stop at the first item that cannot be made, or leave it out and go on.");
    public static final Option<Boolean> STRICT = flag(RUNNING, "strict", "Treat warnings as errors.");
    public static final Option<Integer> THREADS = declare(
            RUNNING, "threads", Syntax.count(1024), null, "How many items to draw at once. By default one per core.");

    private Options() {}

    /** Where items lie in the room that they have. */
    public enum Alignment {
        CENTRE,
        TOP_LEFT
    }

    /** What an item that cannot be made does to the job. */
    public enum OnError {
        HALT,
        SKIP
    }

    public static List<Option<?>> all() {
        return Collections.unmodifiableList(DECLARED);
    }

    private static Option<Boolean> flag(Option.Group group, String name, String help) {
        return declare(group, name, Syntax.flag(), "false", help);
    }

    private static <T> Option<T> declare(
            Option.Group group, String name, Syntax<T> syntax, @Nullable String defaultText, String help) {
        Option<T> option = new Option<>(group, name, syntax, defaultText, help);
        DECLARED.add(option);
        return option;
    }
}
