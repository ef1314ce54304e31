package io.sheetmill.format.strips;

import io.sheetmill.batch.toml.Toml;
import io.sheetmill.format.pixel.FormatInputs;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the styles that tables name, and reads each once. For one thread at a time. */
final class Styles {
    private static final List<String> FILE_NAMES = List.of("layout.toml", "layout.ini");

    private final FormatInputs supplies;
    private final Map<Path, StripStyle> opened = new HashMap<>();

    Styles(FormatInputs supplies) {
        this.supplies = supplies;
    }

    boolean has(String name) {
        return find(name).isPresent();
    }

    StripStyle open(Script script, Problems problems) {
        Path template = supplies.template();
        Path file = template != null ? template : find(script.styleName()).orElseThrow(() -> notFound(script));
        supplies.confinement().check(file, "style", file.toString());
        if (!Files.isRegularFile(file)) {
            throw new ProblemException(Origin.NOWHERE, "style " + Problem.quote(file) + " not found", "check the path");
        }
        return opened.computeIfAbsent(
                file, key -> new StripStyle(Toml.read(file, problems), new StyleFiles(supplies, file)));
    }

    private Optional<Path> find(String name) {
        try {
            return Stream.of(supplies.directory(), supplies.table().folder())
                    .map(folder -> folder.resolve(Path.of("config", name)))
                    .flatMap(folder -> FILE_NAMES.stream().map(folder::resolve))
                    .filter(file -> supplies.confinement().allows(file) && Files.isRegularFile(file))
                    .findFirst();
        } catch (InvalidPathException noSuchName) {
            return Optional.empty();
        }
    }

    private static ProblemException notFound(Script script) {
        return new ProblemException(
                script.styleRow().originOf(0),
                "style " + Problem.quote(script.styleName()) + " not found",
                "put " + Problem.quote("config/" + script.styleName() + "/layout.toml")
                        + " beside the table, or in the working directory");
    }
}
