package io.sheetmill.job;

import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.sink.CatalogueSink;
import io.sheetmill.sink.Depot;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.Sinks;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Gives a job's sheets as one PDF, or its catalogue as one page, to a stream in place of the job's outputs.
 *
 * @param out holds part of a document if the job fails
 */
public record Streamed(OutputStream out) implements Recipe {
    @Override
    public void check(Settings settings) {}

    @Override
    public List<Sink> sinks(Context context) {
        return List.of(
                Sinks.ofStream(out, Layouts.sideOrder(context.settings()), context.options(), context.backends()));
    }

    @Override
    public List<CatalogueSink> sinks(Settings settings, Catalogue catalogue, Depot depot) {
        return List.of(CatalogueSink.whole(catalogue, new PrintStream(out, false, StandardCharsets.UTF_8)));
    }
}
