package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.cli.console.Console;
import io.sheetmill.job.Environment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The real {@code preview} command, on a free port and a thread of this process. */
final class Previewing implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Thread thread;

    Previewing(Object... arguments) {
        String[] words = Stream.concat(Stream.of("preview", "--port", "0", "--no-system-fonts"), Stream.of(arguments))
                .map(String::valueOf)
                .toArray(String[]::new);
        Console console = Run.console(out, err);
        thread = new Thread(() -> new Cli(Environment.system(), console).run(words));
        thread.start();
        until(
                "it prints its address",
                () -> !thread.isAlive() || out.toString(StandardCharsets.UTF_8).endsWith("\n"));
        assertThat(thread.isAlive()).as(messages()).isTrue();
    }

    /** Waits for something that has to come about. */
    static void until(String what, BooleanSupplier condition) {
        Instant end = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).as("waiting until " + what).isBefore(end);
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
    }

    /** Saves as editors and spreadsheets do: to another name, which then replaces the file. */
    static void saveByRename(Path file, String text) throws IOException {
        Files.move(Files.writeString(file.resolveSibling("~save"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    URI address() {
        return URI.create(out.toString(StandardCharsets.UTF_8).strip());
    }

    String messages() {
        return err.toString(StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        thread.interrupt();
        until("it has ended", () -> !thread.isAlive());
    }
}
