package io.sheetmill.cli;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Spelling;
import io.sheetmill.sink.staging.AtomicFile;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One of the example projects in the jar, which {@code init} copies. Its file names have {@code /} between folders. */
final class ExampleProject {
    /** The names of the examples, the default first. */
    static final List<String> NAMES =
            List.of("cards", "tutorial", "counters", "badges", "layers", "strips", "pinout", "records");

    private static final String EXAMPLES = "io/sheetmill/cli/examples";
    private static final String IGNORE_FILE = ".gitignore";

    private final Map<String, byte[]> files = new TreeMap<>();

    private ExampleProject() {}

    /** Reads one of the {@link #NAMES}. */
    static ExampleProject of(String name) {
        ExampleProject project = new ExampleProject();
        try {
            Path code = Path.of(ExampleProject.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                project.read(code.resolve(EXAMPLES).resolve(name));
            } else {
                try (FileSystem jar = FileSystems.newFileSystem(code)) {
                    project.read(jar.getPath(EXAMPLES, name));
                }
            }
        } catch (IOException | URISyntaxException failure) {
            throw new IllegalStateException("the build has left out the example " + name, failure);
        }
        return project;
    }

    /** Returns what lies at the top of the project, each folder with a slash. */
    List<String> contents() {
        return files.keySet().stream()
                .map(name -> name.contains("/") ? name.substring(0, name.indexOf('/') + 1) : name)
                .distinct()
                .toList();
    }

    /**
     * Writes the project, and a {@code .gitignore} unless there is one.
     *
     * @throws ProblemException before anything is written, if a name is taken
     */
    void writeTo(Path folder) {
        List<String> taken = files.keySet().stream()
                .sorted(Comparator.comparing(name -> name.contains("/")))
                .flatMap(name -> obstacleTo(folder.resolve(name)).stream())
                .distinct()
                .map(Problem::quote)
                .toList();
        if (!taken.isEmpty()) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    "nothing was written, since " + Spelling.list(taken) + (taken.size() == 1 ? " is" : " are")
                            + " already there",
                    "name a new folder, as in sheetmill init cards my-deck");
        }
        files.forEach((name, content) -> create(folder.resolve(name), content));
        if (obstacleTo(folder.resolve(IGNORE_FILE)).isEmpty()) {
            create(folder.resolve(IGNORE_FILE), "out/\n".getBytes(StandardCharsets.UTF_8));
        }
    }

    private void read(Path example) throws IOException {
        try (Stream<Path> all = Files.walk(example)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(example.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
    }

    /** Returns whatever has this name, even a dead link, or is no folder where one is needed. */
    private static Optional<Path> obstacleTo(Path file) {
        for (Path path = file; path != null; path = path.getParent()) {
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                return path.equals(file) || !Files.isDirectory(path) ? Optional.of(path) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static void create(Path file, byte[] content) {
        try {
            AtomicFile.createFolderOf(file);
            Files.write(file, content, StandardOpenOption.CREATE_NEW);
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", file, failure);
        }
    }
}
