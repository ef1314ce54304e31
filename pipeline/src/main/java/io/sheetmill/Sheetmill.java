package io.sheetmill;

import java.util.ServiceLoader;

/**
 * Makes jobs, and keeps what they have in common warm from one to the next: drawn artwork, glyphs and encoded pictures.
 *
 * <p>It is safe for many threads, and its caches size themselves from the heap, so a program needs only one.
 *
 * <pre>{@code
 * try (Sheetmill mill = Sheetmill.create()) {
 *     Result result = mill.job()
 *             .data(Path.of("cards.csv"))
 *             .template(Path.of("cards.svg"))
 *             .output("out/deck.pdf")
 *             .build()
 *             .run();
 * }
 * }</pre>
 */
public interface Sheetmill extends AutoCloseable {
    /** Returns a new instance, with empty caches. */
    static Sheetmill create() {
        return ServiceLoader.load(Sheetmill.class, Sheetmill.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("META-INF/services/io.sheetmill.Sheetmill is missing"));
    }

    /** Starts to describe a job. */
    Job.Builder job();

    /** Frees the caches and their temporary files, once any runs under way have ended. No run can start afterwards. */
    @Override
    void close();
}
