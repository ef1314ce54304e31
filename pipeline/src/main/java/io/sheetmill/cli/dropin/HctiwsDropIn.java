package io.sheetmill.cli.dropin;

import static io.sheetmill.job.option.Option.Group.INPUT;
import static io.sheetmill.job.option.OptionSyntax.path;

import io.sheetmill.Job;
import io.sheetmill.format.strips.StripsFormat;
import io.sheetmill.job.DefaultJob;
import io.sheetmill.job.Environment;
import io.sheetmill.job.option.Option;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.UsageException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The command {@code hctiws}, which stands in for HCTIWS and draws in the {@code strips} format. */
public final class HctiwsDropIn implements DropIn {
    private static final String INTRODUCTION = """
            Stand in for HCTIWS, with its arguments and file names.

            Example:
              sheetmill hctiws menu.csv out

            Each worksheet becomes one tall PNG. No file is overwritten.
            """;

    private static final Option<Path> TABLE =
            new Option<>(INPUT, "input_file", path("FILE"), null, "The table or workbook. Asked for if left out.");
    private static final Option<Path> FOLDER = new Option<>(
            INPUT, "output_directory", path("DIR"), null, "Where the pictures go; by default, beside the input.");

    @Override
    public Usage usage() {
        return new Usage(INTRODUCTION, List.of(), List.of(TABLE, FOLDER));
    }

    @Override
    public Job job(Settings given, Environment environment, PrintStream out) {
        Path input =
                given.given(TABLE).orElseGet(() -> given.plus(TABLE, ask(out)).get(TABLE));
        Path beside = Objects.requireNonNullElse(input.getParent(), Path.of(""));
        Path folder = given.given(FOLDER).orElse(beside);
        Settings settings = given.with(Options.DATA, input.toString())
                .with(Options.FORMAT, StripsFormat.NAME)
                .with(
                        Options.IMAGES,
                        Stream.of(beside, folder).filter(Files::isDirectory).toList())
                // Free names go to whoever asks first, so the worksheets have to ask in order.
                .with(Options.THREADS, 1);
        return new DefaultJob(settings, environment, new HctiwsMode(folder));
    }

    private static String ask(PrintStream out) {
        out.print("Input file: ");
        out.flush();
        try {
            Charset typed = Charset.forName(System.getProperty("native.encoding"));
            String line = new BufferedReader(new InputStreamReader(System.in, typed)).readLine();
            // A file that is dragged into a terminal arrives in quotes.
            String name = line == null ? "" : line.strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
            if (name.isEmpty()) {
                throw new UsageException("no table is given", "name one, as in: sheetmill hctiws menu.csv");
            }
            return name;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
