package io.sheetmill.sink;

/** Chooses the sink for an output as the user wrote it. */
public final class Sinks {
    private Sinks() {}

    /** Throws an {@link OutputPatternException} if {@code output} is wrong whatever the data. Touches no file. */
    public static void check(String output) {
        if (output.isBlank()) {
            throw new OutputPatternException(output, "is empty", "name a file, such as deck.pdf");
        }
    }

    /** Opens the sink, which writes nothing until it is given something. */
    public static Sink open(String output, SinkOptions options, Backends backends) {
        throw new OutputPatternException(output, "is of no known kind", "");
    }
}
