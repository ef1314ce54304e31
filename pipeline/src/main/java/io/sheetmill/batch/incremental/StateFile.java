package io.sheetmill.batch.incremental;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;

/** A file of facts, under a line that gives the version of the format. */
record StateFile(Path path) {
    /** Ends the name of one that is being written. */
    static final String DRAFT = ".new";

    private static final String HEADING = "sheetmill state 1";

    boolean exists() {
        return Files.exists(path);
    }

    /** Hands over the facts up to the first that is damaged, if the file exists. Tells whether it was complete. */
    boolean read(Consumer<StateEntry> reader) {
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8))) {
            if (!HEADING.equals(lines.readLine())) {
                return false;
            }
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                StateEntry fact = StateSyntax.read(line);
                if (fact == null || fact instanceof StateEntry.End) {
                    return fact != null && lines.readLine() == null;
                }
                reader.accept(fact);
            }
            return false;
        } catch (NoSuchFileException none) {
            return false;
        } catch (IOException failure) {
            throw failed("read", failure);
        }
    }

    /** Hands over the files that were made. */
    void readMade(Consumer<StateEntry.Made> reader) {
        read(fact -> {
            if (fact instanceof StateEntry.Made made) {
                reader.accept(made);
            }
        });
    }

    /** Starts the file anew. */
    Appender create() {
        try {
            Writer out = new BufferedWriter(
                    new OutputStreamWriter(new FileOutputStream(path.toFile()), StandardCharsets.UTF_8));
            out.write(HEADING + "\n");
            return new Appender(this, out);
        } catch (IOException failure) {
            throw failed("write", failure);
        }
    }

    /** Puts a complete file of the facts that {@code source} gives in place of this one, in one step. */
    void replace(Consumer<Consumer<StateEntry>> source) {
        StateFile draft = new StateFile(path.resolveSibling(path.getFileName() + DRAFT));
        try (Appender facts = draft.create()) {
            source.accept(facts::add);
            facts.add(new StateEntry.End());
        }
        try {
            Files.move(draft.path, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw failed("write", failure);
        }
    }

    void delete() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException failure) {
            throw failed("remove", failure);
        }
    }

    private ProblemException failed(String action, IOException failure) {
        return ProblemException.ofFile(Origin.NOWHERE, action, path, failure);
    }

    /** Adds facts to a file. For one thread at a time. */
    record Appender(StateFile file, Writer out) implements AutoCloseable {
        void add(StateEntry fact) {
            try {
                out.append(StateSyntax.write(fact)).append('\n');
            } catch (IOException failure) {
                throw file.failed("write", failure);
            }
        }

        /** Adds a fact that has to outlive the process from now on. */
        void addAtOnce(StateEntry fact) {
            add(fact);
            try {
                out.flush();
            } catch (IOException failure) {
                throw file.failed("write", failure);
            }
        }

        @Override
        public void close() {
            try {
                out.close();
            } catch (IOException failure) {
                throw file.failed("write", failure);
            }
        }
    }
}
