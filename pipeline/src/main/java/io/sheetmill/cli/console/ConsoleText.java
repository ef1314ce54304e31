package io.sheetmill.cli.console;

import io.sheetmill.Diagnostic;
import io.sheetmill.event.DiagnosticEvent;
import io.sheetmill.problem.Problem;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HexFormat;
import java.util.Locale;

/** Formats problems and counts, so that no text from a file can move the cursor, colour the screen or forge a line. */
public final class ConsoleText {
    private ConsoleText() {}

    public static void print(Problem problem, PrintStream err) {
        print(new DiagnosticEvent(problem), err);
    }

    public static void print(Diagnostic problem, PrintStream err) {
        String place = problem.location().map(location -> location + ": ").orElse("");
        err.println(visible(place + nameOf(problem.severity()) + ": " + problem.message()));
        problem.hint().ifPresent(hint -> err.println("  hint: " + visible(hint)));
    }

    public static void printTrace(Throwable thrown, PrintStream err) {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        trace.toString().lines().forEach(line -> err.println(visible(line.replace("\t", "    "))));
    }

    static String nameOf(Diagnostic.Severity severity) {
        return severity.name().toLowerCase(Locale.ROOT);
    }

    /** Writes a count with its noun, as in {@code 1 item} and {@code 2,000 items}. */
    static String count(long count, String noun) {
        StringBuilder text = new StringBuilder().append(count);
        for (int at = text.length() - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return text.append(' ').append(noun).append(count == 1 ? "" : "s").toString();
    }

    /** Spells out control characters, and those that reorder the text around them. */
    public static String visible(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default -> shown.append(isHidden(c) ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
            }
        }
        return shown.toString();
    }

    private static boolean isHidden(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
