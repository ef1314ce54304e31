package io.sheetmill.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/**
 * Where a command writes: results to {@code out}, and all else to {@code err}.
 *
 * @param terminal tells whether a person is watching {@code err}; only asked once there is progress to show
 */
public record Console(PrintStream out, PrintStream err, BooleanSupplier terminal) {

    /** Writes UTF-8, whatever the locale. */
    public static Console system() {
        return new Console(utf8(System.out), utf8(System.err), Console::isErrATerminal);
    }

    private static PrintStream utf8(OutputStream stream) {
        return new PrintStream(stream, true, StandardCharsets.UTF_8);
    }

    /** Java only tells whether input and output are both terminals, so Linux is asked about the error stream itself. */
    private static boolean isErrATerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return hasTerminal();
        }
    }

    /** From Java 22 on, a console may exist without a terminal, and says so by a method that Java 17 lacks. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
