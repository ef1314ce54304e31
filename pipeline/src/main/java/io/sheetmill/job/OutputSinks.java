package io.sheetmill.job;

import io.sheetmill.Event;
import io.sheetmill.ItemBytes;
import io.sheetmill.problem.Problems;
import io.sheetmill.render.pdf.PdfWriter;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.FileType;
import io.sheetmill.sink.ItemBytesSink;
import io.sheetmill.sink.Renderers;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.Shard;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.SideOrder;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.SinkOptions;
import io.sheetmill.sink.SplitDocument;
import io.sheetmill.sink.file.ItemFileSink;
import io.sheetmill.sink.file.SheetFileSink;
import io.sheetmill.sink.file.SingleItemSink;
import io.sheetmill.sink.html.GallerySink;
import io.sheetmill.sink.naming.FileNames;
import io.sheetmill.sink.naming.OutputPattern;
import io.sheetmill.sink.naming.PatternFileNames;
import io.sheetmill.sink.naming.SafeName;
import io.sheetmill.sink.pdf.PdfSink;
import io.sheetmill.sink.pdf.PdfStreamSink;
import io.sheetmill.sink.staging.OutputClaims;
import io.sheetmill.sink.tabletop.TabletopSink;
import java.io.File;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Chooses the sink for an output as the user wrote it. */
public final class OutputSinks {
    private OutputSinks() {}

    /** Throws an {@link OutputPatternException} if {@code output} is wrong whatever the data. Writes nothing. */
    public static void check(String output) {
        OutputPattern.parse(output);
    }

    /** Opens the sink with each back after its front. */
    public static Sink open(String output, SinkOptions options, Renderers backends) {
        return open(output, SideOrder.FRONT_FIRST, options, backends);
    }

    /**
     * Opens the sink, which writes nothing until it is given something.
     *
     * @throws OutputPatternException as {@link #check} does
     */
    public static Sink open(String output, SideOrder order, SinkOptions options, Renderers backends) {
        OutputPattern pattern = OutputPattern.parse(output);
        PatternFileNames names = new PatternFileNames(pattern);
        return switch (pattern.kind()) {
            case ITEMS -> new ItemFileSink(names::ofItem, pattern.type().encoder(options, backends), options.depot());
            case SHEETS ->
                new SheetFileSink(names::ofSheet, pattern.type().encoder(options, backends), options.depot());
            case ONLY_ITEM -> new SingleItemSink(pattern, pattern.type().encoder(options, backends), options.depot());
            case DOCUMENT -> document(names, order, options, backends);
            case GALLERY -> new GallerySink(names.whole(Side.FRONT), options, backends);
        };
    }

    private static Sink document(PatternFileNames names, SideOrder order, SinkOptions options, Renderers backends) {
        Shard shard = options.depot().shard();
        Path file = shard.partOf(names.whole(Side.FRONT));
        return switch (order) {
            case FRONT_FIRST, BACK_FIRST -> new PdfSink(file, order.inOneFile(), options, backends);
            case SEPARATE ->
                new SplitDocument(
                        new PdfSink(file, List.of(Side.FRONT), options, backends),
                        new PdfSink(shard.partOf(names.whole(Side.BACK)), List.of(Side.BACK), options, backends));
        };
    }

    /** Returns the kind of file that a {@linkplain #check valid} output names. */
    public static FileType typeOf(String output) {
        return OutputPattern.parse(output).type();
    }

    /** Tells whether a valid output is one PDF of all sheets. */
    public static boolean isDocument(String output) {
        return OutputPattern.parse(output).kind() == OutputPattern.Kind.DOCUMENT;
    }

    /** Tells whether a valid output is made of sheets. */
    public static boolean takesSheets(String output) {
        OutputPattern.Kind kind = OutputPattern.parse(output).kind();
        return kind == OutputPattern.Kind.SHEETS || kind == OutputPattern.Kind.DOCUMENT;
    }

    /** Opens a sink that writes all sheets to {@code out} as one PDF, even if their backs were to be separate. */
    public static Sink ofStream(OutputStream out, SideOrder order, SinkOptions options, Renderers backends) {
        return new PdfStreamSink(
                new PdfWriter(out, options.pdfInfo()), order.inOneFile(), backends.pdf(options.dpi(), options.press()));
    }

    /** Returns {@code output} as it would be written if a relative one started in {@code folder}. */
    public static String within(Path folder, String output) {
        boolean absolute = OutputPattern.isSeparator(output.charAt(0)) || new File(output).isAbsolute();
        String start = folder.toString().replace("{", "{{").replace("}", "}}");
        return absolute || start.isEmpty() ? output : start + File.separator + output;
    }

    /** Opens a sink that gives {@code events} the bytes of each item. */
    public static Sink ofBytes(ItemBytes.Type type, SinkOptions options, Renderers backends, Consumer<Event> events) {
        return new ItemBytesSink(type, FileType.valueOf(type.name()).encoder(options, backends), events);
    }

    /** Tells whether a valid output is a PNG or JPEG for each side of a sheet. */
    public static boolean isSheetImages(String output) {
        OutputPattern pattern = OutputPattern.parse(output);
        return pattern.kind() == OutputPattern.Kind.SHEETS
                && (pattern.type() == FileType.PNG || pattern.type() == FileType.JPEG);
    }

    /** Opens {@linkplain #isSheetImages such an output} for Tabletop Simulator. How to import each sheet is a note. */
    public static Sink ofTabletop(String output, SinkOptions options, Renderers backends, Problems problems) {
        return new TabletopSink(OutputPattern.parse(output), options, backends, problems);
    }

    /** Opens a sink that writes a file for each face that {@code names} has one for. */
    public static Sink ofItems(FileNames<DrawnItem> names, SceneEncoder encoder) {
        return new ItemFileSink(names, encoder, new OutputClaims());
    }

    /** Opens a sink that writes a file for each sheet side that {@code names} has one for. */
    public static Sink ofSheets(FileNames<DrawnSheet> names, SceneEncoder encoder) {
        return new SheetFileSink(names, encoder, new OutputClaims());
    }

    /** Returns the file in {@code folder} for a name from a user's data, made safe for every system. */
    public static Path fileIn(Path folder, String name, String ending) {
        String safe = SafeName.scrub(name);
        return folder.resolve(SafeName.ofFile(safe.isEmpty() ? "_" : safe, ending));
    }
}
