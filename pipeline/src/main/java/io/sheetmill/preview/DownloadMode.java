package io.sheetmill.preview;

import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.job.JobMode;
import io.sheetmill.job.OutputSinks;
import io.sheetmill.job.option.LayoutSettings;
import io.sheetmill.job.option.Settings;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.html.CatalogueSink;
import io.sheetmill.sink.staging.OutputClaims;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Gives a job's sheets as one PDF, or its catalogue as one page, to a stream in place of the job's outputs.
 *
 * @param out holds part of a document if the job fails
 */
public record DownloadMode(OutputStream out) implements JobMode {
    @Override
    public void check(Settings settings) {}

    @Override
    public List<Sink> sinks(Context context) {
        return List.of(OutputSinks.ofStream(
                out, LayoutSettings.sideOrder(context.settings()), context.options(), context.backends()));
    }

    @Override
    public List<CatalogueSink> sinks(Settings settings, Catalogue catalogue, OutputClaims depot) {
        return List.of(CatalogueSink.whole(catalogue, new PrintStream(out, false, StandardCharsets.UTF_8)));
    }
}
