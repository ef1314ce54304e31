package io.sheetmill.job;

import io.sheetmill.files.Confinement;
import io.sheetmill.format.FormatOptions;
import io.sheetmill.format.Formats;
import io.sheetmill.format.binding.DropInConventions;
import io.sheetmill.format.records.PropertyVisibility;
import io.sheetmill.format.records.RecordsFormat;
import io.sheetmill.item.Deck;
import io.sheetmill.job.option.Option;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.PressSettings;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Severity;
import io.sheetmill.problem.UsageException;
import io.sheetmill.sink.SinkOptions;
import io.sheetmill.sink.staging.OutputClaims;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.detect.Tables;
import io.sheetmill.template.Illustration;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A job's table, and what it takes to bind it to the template. */
public record JobInputs(Table table, FormatOptions options, Reading reading) implements AutoCloseable {
    /** Reports what comes up while files are read. If strict, it lets the reading end and then fails at a warning. */
    private record Reading(boolean strict, Problems problems) {
        <T> T of(Function<Problems, T> reader) {
            AtomicReference<Problem> refused = new AtomicReference<>();
            T result = reader.apply(problem -> {
                if (strict && problem.severity() == Severity.WARNING) {
                    refused.compareAndSet(null, problem.as(Severity.ERROR));
                } else {
                    problems.report(problem);
                }
            });
            Problem error = refused.get();
            if (error != null) {
                throw new ProblemException(error, null);
            }
            return result;
        }
    }

    /** Throws a {@link UsageException} unless the settings give a table. */
    static void check(Settings settings) {
        if (settings.given(Options.DATA).isEmpty()
                && settings.given(Options.ROWS).isEmpty()) {
            throw new UsageException("no table is given", "name one, or - for standard input");
        }
    }

    /** Returns the name of a table as it would be written if a relative one started in {@code folder}. */
    public static String within(Path folder, String data) {
        boolean stays = data.equals("-") || folder.toString().isEmpty() || new File(data).isAbsolute();
        return stays ? data : new File(folder.toFile(), data).getPath();
    }

    static JobInputs open(Settings settings, DropInConventions conventions, Problems problems) {
        Consumer<Path> watcher = settings.given(Options.WATCHER).orElse(path -> {});
        settings.given(Options.ICC).ifPresent(watcher);
        Confinement confinement = settings.given(Options.CONFINE)
                .map(JobInputs::confinedTo)
                .orElse(Confinement.NONE)
                .watchedBy(watcher);
        checkFolders(settings, Options.IMAGES, confinement);
        checkFolders(settings, Options.FONTS, confinement);
        Reading reading = new Reading(settings.get(Options.STRICT), problems);
        FormatOptions options = formatOptions(settings, conventions, confinement);
        Table table = settings.given(Options.DATA)
                .map(data ->
                        reading.of(found -> Tables.open(allowed(data, confinement), tableOptions(settings), found)))
                .orElseGet(() -> ProgramRows.read(settings.given(Options.ROWS).orElseThrow(), options.directory()));
        return new JobInputs(table, options, reading);
    }

    @Override
    public void close() {
        table.close();
    }

    /** Returns the table as a whole, as the place of a problem. */
    Origin origin() {
        return new Origin(table.name(), 0, 0);
    }

    SinkOptions sinkOptions(Settings settings, Deck deck, @Nullable Instant date, OutputClaims depot) {
        return new SinkOptions(
                settings.get(Options.DPI),
                title(),
                date,
                settings.get(Options.PER_PAGE),
                settings.get(Options.PNG_EFFORT),
                deck.styleSheets(),
                PressSettings.of(settings),
                depot);
    }

    Deck deck(Environment.Binder binder) {
        return reading.of(found -> binder.bind(table, options, found));
    }

    Illustration picture(Path file) {
        return reading.of(found -> Formats.picture(file, table, options, found));
    }

    RecordsFormat records(PropertyVisibility disclosure) {
        return reading.of(found -> RecordsFormat.open(table, templateTable(found), title(), disclosure, found));
    }

    /** Returns the table's name without its folder and extension. */
    String title() {
        String name = table.name();
        name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private @Nullable Table templateTable(Problems problems) {
        Path template = options.template();
        if (template == null) {
            return null;
        }
        options.confinement().check(template, "template", template.toString());
        return Tables.open(template.toString(), TableOptions.DETECT, problems);
    }

    private static Confinement confinedTo(Path folder) {
        checkExists(folder, Options.CONFINE);
        return Confinement.NONE.within(
                List.of(folder),
                "the folder given with " + Options.CONFINE,
                "copy it into " + Problem.quote(folder) + "; a symbolic link is not enough");
    }

    private static String allowed(String data, Confinement confinement) {
        if (!data.equals("-")) {
            try {
                confinement.check(Path.of(data), "table", data);
            } catch (InvalidPathException invalid) {
                throw new ProblemException(
                        Problem.error(Origin.NOWHERE, "no file can be named " + Problem.quote(data), "check the path"),
                        invalid);
            }
        }
        return data;
    }

    private static void checkFolders(Settings settings, Option<List<Path>> option, Confinement confinement) {
        for (Path folder : settings.all(option)) {
            confinement.check(folder, "folder", folder.toString());
            checkExists(folder, option);
        }
    }

    private static void checkExists(Path folder, Option<?> option) {
        if (!Files.isDirectory(folder)) {
            throw new ProblemException(
                    Origin.NOWHERE, "folder " + Problem.quote(folder) + " not found", "check the path after " + option);
        }
    }

    private static TableOptions tableOptions(Settings settings) {
        return new TableOptions(
                settings.given(Options.ENCODING).orElse(null),
                settings.given(Options.SEPARATOR).orElse(null),
                settings.given(Options.WORKSHEET).orElse(null));
    }

    private static FormatOptions formatOptions(
            Settings settings, DropInConventions conventions, Confinement confinement) {
        return new FormatOptions(
                settings.given(Options.TEMPLATE).orElse(null),
                settings.given(Options.FORMAT).orElse(null),
                settings.all(Options.IMAGES),
                settings.all(Options.FONTS),
                !settings.get(Options.NO_SYSTEM_FONTS)
                        && settings.given(Options.CONFINE).isEmpty(),
                !settings.get(Options.NO_MARKUP),
                settings.get(Options.MIN_TEXT_SCALE),
                conventions,
                confinement,
                settings.get(Options.DPI),
                settings.given(Options.DIRECTORY).orElse(Path.of("")));
    }
}
