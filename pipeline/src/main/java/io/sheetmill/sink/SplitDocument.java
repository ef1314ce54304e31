package io.sheetmill.sink;

import io.sheetmill.sink.pdf.PdfSink;
import java.util.List;
import java.util.stream.Stream;

/** One PDF of the fronts of all sheets, and one of their backs if they have any. */
public record SplitDocument(PdfSink fronts, PdfSink backs) implements Sink {
    @Override
    public boolean takesItems() {
        return false;
    }

    @Override
    public boolean takesSheets() {
        return true;
    }

    @Override
    public Delivery prepare(DrawnSheet sheet) {
        List<Delivery> both = List.of(fronts.prepare(sheet), backs.prepare(sheet));
        return () -> both.forEach(Delivery::commit);
    }

    @Override
    public List<Sink> outdated() {
        return Stream.concat(fronts.outdated().stream(), backs.outdated().stream())
                .toList();
    }

    @Override
    public void finish() {
        if (backs.hasPages()) {
            backs.finish();
        }
        fronts.finish();
    }

    @Override
    public void close() {
        try {
            fronts.close();
        } finally {
            backs.close();
        }
    }

    @Override
    public int files() {
        return fronts.files() + backs.files();
    }
}
