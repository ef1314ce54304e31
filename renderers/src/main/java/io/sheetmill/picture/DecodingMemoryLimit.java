package io.sheetmill.picture;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import java.util.concurrent.Semaphore;

/** Keeps the pictures that are being decoded within a third of the heap, by making threads wait their turn. */
final class DecodingMemoryLimit {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final int KILOBYTES = (int) Math.min(Integer.MAX_VALUE, (HEAP / 3) >> 10);
    private static final Semaphore FREE = new Semaphore(KILOBYTES, true);

    private DecodingMemoryLimit() {}

    /** Runs {@code decoding} once there is room for it; alone, if it needs more than there is. */
    static void run(long bytes, String name, Runnable decoding) {
        if (bytes > HEAP / 4 * 3) {
            throw new ProblemException(
                    "picture " + Problem.quote(name) + " is too large to decode in the memory that Java has",
                    "scale it down, or set JAVA_OPTS=-Xmx" + (((2 * bytes) >> 30) + 1) + "g");
        }
        int kilobytes = (int) Math.min(KILOBYTES, bytes >> 10);
        FREE.acquireUninterruptibly(kilobytes);
        try {
            decoding.run();
        } finally {
            FREE.release(kilobytes);
        }
    }
}
