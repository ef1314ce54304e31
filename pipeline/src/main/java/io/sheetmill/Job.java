package io.sheetmill;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Flux;

/**
 * A table, a template, options and outputs. Safe for many threads.
 *
 * <p>It can be run any number of times, and each run reads its files afresh. However a run ends, every file that it has
 * written is whole, and no temporary file is left.
 */
public interface Job {
    /**
     * Runs the job, and blocks this thread until it has ended. Interrupting the thread cancels the run, and leaves
     * the thread interrupted.
     *
     * @throws JobFailedException if an error ends the job
     * @throws IllegalStateException if the {@link Sheetmill} is closed, or Reactor has marked this thread as one that must not block
     */
    default Result run() {
        return run(event -> {});
    }

    /**
     * Does what {@link #run()} does, and tells {@code listener} what happens: on this thread, and in the order of the
     * table. If the listener throws, the run ends and the caller gets that exception.
     */
    Result run(Consumer<? super Event> listener);

    /**
     * Returns a stream that runs the job for each subscriber, on a thread of its own and no faster than events are
     * requested. Its last event is the {@link Result}; a job that fails ends it with a {@link JobFailedException}
     * instead. Cancelling the subscription cancels that run.
     */
    Flux<Event> events();

    /**
     * Ends every run of this job, whether under way or yet to start, as {@link Result.Status#CANCELLED}. When this
     * returns they write no further file, and their temporary files are gone.
     */
    void cancel();

    /** Describes a job. It needs a table and an output. For one thread at a time. */
    interface Builder {
        /** Takes the table from a file: delimited text, a workbook or JSON. It replaces any table given before. */
        Builder data(Path table);

        /**
         * Takes the table from rows of cells, the header first, as a file would hold them. It replaces any table given
         * before. Each run iterates once, on a thread of its own, and draws each row as it comes, unless the job has
         * to look ahead. It keeps the rows until it ends, on disk if they are many. Diagnostics call the table {@code rows}.
         */
        Builder rows(Iterable<? extends List<String>> rows);

        /**
         * Does what {@link #rows(Iterable)} does with a publisher. Each run subscribes once, and requests rows no faster
         * than it uses them. An error signal fails the job.
         */
        Builder rows(Publisher<? extends List<String>> rows);

        /** Sets the drawing, layout or style that the rows fill in. */
        Builder template(Path template);

        /**
         * Adds files to write, named as on the command line: {@code deck.pdf}, {@code cards/{id}.png}, {@code
         * sheets/{sheet}.svg}, {@code site/index.html}.
         *
         * @throws IllegalArgumentException if that names no kind of output
         */
        Builder output(String pattern);

        /** Adds an {@link ItemBytes} event of this type for each item, which needs no file. */
        Builder outputBytes(ItemBytes.Type type);

        /**
         * Sets a long option of {@code sheetmill render}, without its dashes: {@code option("bleed", "3mm")}. A flag
         * takes {@code "true"} or {@code "false"}. An option that can be repeated is added to.
         *
         * @throws IllegalArgumentException if there is no such option, or it cannot have that value
         */
        Builder option(String name, String value);

        /** Sets the folder that stands in for the working directory: relative paths start there. */
        Builder directory(Path folder);

        /**
         * Returns the job as described so far, without reading any of its files. The builder can be used further.
         *
         * @throws IllegalArgumentException if the table or an output is missing, or options contradict each other
         */
        Job build();
    }
}
