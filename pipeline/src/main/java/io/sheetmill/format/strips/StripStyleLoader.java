package io.sheetmill.format.strips;

import io.sheetmill.batch.toml.TomlReader;
import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Words;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the style files that tables of strips name, and reads each once. For one thread at a time. */
final class StripStyleLoader {
    private static final List<String> FILE_NAMES = List.of("layout.toml", "layout.ini");

    private final FormatInputs inputs;
    private final Map<Path, StripStyle> opened = new HashMap<>();

    StripStyleLoader(FormatInputs inputs) {
        this.inputs = inputs;
    }

    /** Tells whether a style has that name. One that the job gives is named after its folder or its file. */
    boolean has(String name) {
        Path template = inputs.options().template();
        if (template == null) {
            return find(name).isPresent();
        }
        Path whole = template.toAbsolutePath();
        String file = String.valueOf(whole.getFileName());
        return Words.is(name, String.valueOf(whole.resolveSibling("").getFileName()))
                || Words.is(name, file.replaceFirst("\\.[^.]*$", ""));
    }

    StripStyle open(StripTable stripTable, Problems problems) {
        Path template = inputs.options().template();
        Path file = template != null ? template : find(stripTable.styleName()).orElseThrow(() -> notFound(stripTable));
        inputs.options().confinement().check(file, "style", file.toString());
        if (!Files.isRegularFile(file)) {
            throw new ProblemException(Origin.NOWHERE, "style " + Problem.quote(file) + " not found", "check the path");
        }
        if (template == null && !file.resolveSibling("").endsWith(stripTable.styleName())) {
            problems.warn(
                    stripTable.styleRow().originOf(0),
                    "style " + Problem.quote(stripTable.styleName()) + " is spelt differently from its folder, "
                            + Problem.quote(file.resolveSibling("")),
                    "spell them alike");
        }
        return opened.computeIfAbsent(
                file, key -> new StripStyle(TomlReader.read(file, problems), new StripStyleAssets(inputs, file)));
    }

    private Optional<Path> find(String name) {
        return findExactly(name)
                .or(() -> configFolders()
                        .filter(inputs.options().confinement()::allows)
                        .flatMap(folder -> Stream.ofNullable(folder.toFile().list())
                                .flatMap(Stream::of)
                                .sorted())
                        .filter(style -> Words.fold(style).equals(Words.fold(name)))
                        .flatMap(style -> findExactly(style).stream())
                        .findFirst());
    }

    private Stream<Path> configFolders() {
        return Stream.of(inputs.options().directory(), inputs.table().folder()).map(folder -> folder.resolve("config"));
    }

    private Optional<Path> findExactly(String name) {
        try {
            return configFolders()
                    .map(folder -> Path.of(folder.toString(), name))
                    .flatMap(folder -> FILE_NAMES.stream().map(folder::resolve))
                    .filter(file -> inputs.options().confinement().allows(file) && Files.isRegularFile(file))
                    .findFirst();
        } catch (InvalidPathException noSuchName) {
            return Optional.empty();
        }
    }

    private static ProblemException notFound(StripTable stripTable) {
        return new ProblemException(
                stripTable.styleRow().originOf(0),
                "style " + Problem.quote(stripTable.styleName()) + " not found",
                "put " + Problem.quote("config/" + stripTable.styleName() + "/layout.toml")
                        + " beside the table, or in the working directory");
    }
}
