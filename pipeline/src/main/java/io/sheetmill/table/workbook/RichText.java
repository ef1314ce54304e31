package io.sheetmill.table.workbook;

import io.sheetmill.table.Row;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * What a cell shows, and where its font changes.
 *
 * @param runs in order; each lasts until the next, and what comes before the first is in the cell's own font
 */
record RichText(String text, List<Run> runs) {
    static final RichText EMPTY = new RichText("");

    /** Fonts are sums of these. */
    static final int PLAIN = 0;

    static final int BOLD = 1;
    static final int ITALIC = 2;

    /** Stands for the font of whichever cell has the text. */
    static final int OF_CELL = 4;

    record Run(int start, int font) {}

    RichText(String text) {
        this(text, List.of());
    }

    static int fontOf(boolean isBold, boolean isItalic) {
        return (isBold ? BOLD : PLAIN) | (isItalic ? ITALIC : PLAIN);
    }

    /** Adds a run to those of a text that is being read, in place of one that has stayed empty. */
    static void startRun(List<Run> runs, int start, int font) {
        if (!runs.isEmpty() && runs.get(runs.size() - 1).start() >= start) {
            runs.set(runs.size() - 1, new Run(runs.get(runs.size() - 1).start(), font));
        } else {
            runs.add(new Run(start, font));
        }
    }

    /** Spells every run's font out, less what the cell's font gives to all of the text: that is the sheet's look. */
    RichText inCellWith(int cellFont) {
        if (runs.isEmpty()) {
            return this;
        }
        List<Run> all = new ArrayList<>(List.of(new Run(0, cellFont)));
        for (Run run : runs) {
            startRun(all, Math.min(run.start(), text.length()), run.font() == OF_CELL ? cellFont : run.font());
        }
        int common = cellFont;
        for (int i = 0; i < all.size(); i++) {
            if (!text.substring(all.get(i).start(), endOf(all, i)).isBlank()) {
                common &= all.get(i).font();
            }
        }
        int kept = ~common;
        return new RichText(
                text,
                all.stream().map(run -> new Run(run.start(), run.font() & kept)).toList());
    }

    /** Ends every line with a line feed alone. */
    RichText withLineFeeds() {
        if (text.indexOf('\r') < 0) {
            return this;
        }
        List<Run> moved = new ArrayList<>();
        int dropped = 0;
        int pair = text.indexOf("\r\n");
        for (Run run : runs) {
            for (; pair >= 0 && pair < run.start(); pair = text.indexOf("\r\n", pair + 1)) {
                dropped++;
            }
            moved.add(new Run(run.start() - dropped, run.font()));
        }
        return new RichText(text.replace("\r\n", "\n").replace('\r', '\n'), moved);
    }

    /** Adds the bold and the italic stretches, for the cell at {@code index} of a row. */
    void addEmphases(int index, List<Row.Emphasis> emphases) {
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            while (i + 1 < runs.size() && runs.get(i + 1).font() == run.font()) {
                i++;
            }
            int end = endOf(runs, i);
            if (run.font() != PLAIN && end > run.start()) {
                emphases.add(new Row.Emphasis(
                        index, run.start(), end, (run.font() & BOLD) != 0, (run.font() & ITALIC) != 0));
            }
        }
    }

    void write(DataOutput out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
        out.writeInt(runs.size());
        for (Run run : runs) {
            out.writeInt(run.start());
            out.writeByte(run.font());
        }
    }

    static RichText read(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        List<Run> runs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            runs.add(new Run(in.readInt(), in.readByte()));
        }
        return new RichText(new String(bytes, StandardCharsets.UTF_8), runs);
    }

    private int endOf(List<Run> all, int index) {
        return index + 1 < all.size() ? all.get(index + 1).start() : text.length();
    }
}
