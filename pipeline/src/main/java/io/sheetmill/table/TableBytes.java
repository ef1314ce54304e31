package io.sheetmill.table;

import io.sheetmill.files.ScratchFile;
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
import org.jspecify.annotations.Nullable;

/** The bytes of a table, which can be read again and again until this is closed. */
public final class TableBytes implements AutoCloseable {
    private static final Path WORKING_DIRECTORY = Path.of("");

    private final String name;
    private final Path folder;
    private final @Nullable Path file;
    private final @Nullable ScratchFile copy;

    /** Takes either a file or a copy. */
    private TableBytes(String name, Path folder, @Nullable Path file, @Nullable ScratchFile copy) {
        this.name = name;
        this.folder = folder;
        this.file = file;
        this.copy = copy;
    }

    public static TableBytes of(String name) {
        Path file = pathOf(name);
        if (Files.isRegularFile(file)) {
            return new TableBytes(name, folderOf(file), file, null);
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

    /** Keeps what can be read only once in a temporary file. */
    public static TableBytes spool(InputStream stream, String name) {
        try {
            ScratchFile copy = new ScratchFile();
            try (OutputStream out = copy.output()) {
                stream.transferTo(out);
            }
            return new TableBytes(name, WORKING_DIRECTORY, null, copy);
        } catch (IOException failure) {
            Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
            throw ProblemException.ofFile(new Origin(name, 0, 0), "keep a copy in", temporary, failure);
        }
    }

    /** Returns what the user calls it. */
    public String name() {
        return name;
    }

    /** Returns what the file names in its cells are relative to. */
    public Path folder() {
        return folder;
    }

    public InputStream open() throws IOException {
        return copy != null ? copy.input() : Files.newInputStream(file());
    }

    /** Returns a path for those who cannot do with a stream. It is good while this is reachable and open. */
    public Path file() throws IOException {
        return copy != null ? copy.path() : Objects.requireNonNull(file);
    }

    @Override
    public void close() {
        if (copy != null) {
            copy.close();
        }
    }

    public Origin origin() {
        return new Origin(name, 0, 0);
    }

    public ProblemException unreadable(IOException failure) {
        return file != null ? ProblemException.ofFile(origin(), "read", file, failure) : ScratchFile.explain(failure);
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
