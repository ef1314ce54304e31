package io.sheetmill.job;

import io.sheetmill.assets.Confinement;
import io.sheetmill.format.FormatOptions;
import io.sheetmill.format.binding.Conventions;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Severity;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.Tables;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** A job's table, and the deck that it makes with the template. */
record Inputs(Table table, Deck deck) {
    static Inputs open(
            String data,
            Settings settings,
            Conventions conventions,
            Environment.Binder binder,
            Consumer<Event> events) {
        Confinement confinement =
                settings.given(Options.CONFINE).map(Inputs::confinedTo).orElse(Confinement.NONE);
        checkFolders(settings, Options.IMAGES, confinement);
        checkFolders(settings, Options.FONTS, confinement);
        AtomicReference<Problem> refused = new AtomicReference<>();
        boolean strict = settings.get(Options.STRICT);
        Problems problems = problem -> {
            if (strict && problem.severity() == Severity.WARNING) {
                refused.compareAndSet(null, problem.as(Severity.ERROR));
            } else {
                events.accept(new Event.Reported(problem));
            }
        };
        Table table = Tables.open(allowed(data, confinement), tableOptions(settings), problems);
        Deck deck = binder.bind(table, formatOptions(settings, conventions, confinement), problems);
        Problem error = refused.get();
        if (error != null) {
            throw new ProblemException(error, null);
        }
        return new Inputs(table, deck);
    }

    /** Returns the table's name without its folder and extension. */
    String title() {
        String name = table.name();
        name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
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

    private static FormatOptions formatOptions(Settings settings, Conventions conventions, Confinement confinement) {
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
                settings.get(Options.DPI));
    }
}
