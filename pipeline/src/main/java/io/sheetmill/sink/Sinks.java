package io.sheetmill.sink;

/** Chooses the sink for an output as the user wrote it. */
public final class Sinks {
    private Sinks() {}

    /** Throws an {@link OutputPatternException} if {@code output} is wrong whatever the data. Writes nothing. */
    public static void check(String output) {
        OutputPattern.parse(output);
    }

    /**
     * Opens the sink, which writes nothing until it is given something.
     *
     * @throws OutputPatternException as {@link #check} does
     */
    public static Sink open(String output, SinkOptions options, Backends backends) {
        OutputPattern pattern = OutputPattern.parse(output);
        PatternNames names = new PatternNames(pattern);
        return switch (pattern.kind()) {
            case ITEMS -> new ItemFiles(names::ofItem, pattern.type().encoder(options, backends));
            case SHEETS -> new SheetFiles(names::ofSheet, pattern.type().encoder(options, backends));
            case ONLY_ITEM -> new OnlyItem(pattern, pattern.type().encoder(options, backends));
            case DOCUMENT -> new PdfDocument(names.whole(), options, backends);
            case GALLERY -> new GallerySite(names.whole(), options, backends);
        };
    }
}
