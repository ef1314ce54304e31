package io.sheetmill.table;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The bytes of a table, in a file that can be read again and again.
 *
 * @param name what the user calls it
 * @param folder what the file names in its cells are relative to
 */
record Source(String name, Path file, Path folder) {
    private static final Path WORKING_DIRECTORY = Path.of("");

    static Source of(String name) {
        Path file = pathOf(name);
        if (Files.isRegularFile(file)) {
            return new Source(name, file, folderOf(file));
        }
        if (Files.isDirectory(file)) {
            throw new ProblemException(Origin.of(file), "this is a folder, not a table", "name a CSV file in it");
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return spool(pipe, name);
        } catch (NoSuchFileException missing) {
            throw new ProblemException(Origin.of(file), "table " + Problem.quote(name) + " not found", hintFor(file));
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.of(file), "read", file, failure);
        }
    }

    /** Keeps what can be read only once in a temporary file, until the program ends. */
    static Source spool(InputStream stream, String name) {
        try {
            Path copy = Files.createTempFile("sheetmill-", ".table");
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                stream.transferTo(out);
            }
            return new Source(name, copy, WORKING_DIRECTORY);
        } catch (IOException failure) {
            Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
            throw ProblemException.ofFile(new Origin(name, 0, 0), "keep a copy in", temporary, failure);
        }
    }

    InputStream open() throws IOException {
        return Files.newInputStream(file);
    }

    Origin origin() {
        return new Origin(name, 0, 0);
    }

    ProblemException unreadable(IOException failure) {
        return ProblemException.ofFile(origin(), "read", file, failure);
    }

    private static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    Problem.quote(name) + " cannot be a file name here",
                    "rename the file, or run in a UTF-8 locale");
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), WORKING_DIRECTORY);
    }

    private static String hintFor(Path missing) {
        Path folder = folderOf(missing);
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names = files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
            return Spelling.nearest(String.valueOf(missing.getFileName()), names)
                    .map(name -> Spelling.didYouMean(folder.resolve(name).toString()))
                    .orElse("check the path");
        } catch (IOException | UncheckedIOException unlisted) {
            return "check the folder " + Problem.quote(folder);
        }
    }
}
