package io.sheetmill.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the other programs by which tests check our output. */
public final class Programs {
    private Programs() {}

    /** Finds a program on the PATH. Without it the test is skipped, or fails if CI=true. */
    public static Path require(String name) {
        Optional<Path> program = find(name);
        if (program.isEmpty()) {
            lacking("the program " + name);
        }
        return program.orElseThrow();
    }

    public static Optional<Path> find(String name) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }

    /** Skips the test because {@code what} is not installed, or fails it if CI=true. */
    public static void lacking(String what) {
        String reason = what + " is not installed";
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            throw new AssertionError(reason + ", and CI=true lets no test be skipped");
        }
        abort(reason);
    }

    /** Runs a {@linkplain #require required} program, which must succeed; returns its output and errors as one text. */
    public static String run(String name, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(require(name).toString()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue())
                .as("exit code of %s, which said:%n%s", command, output)
                .isZero();
        return output;
    }
}
