package io.sheetmill.picture;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import org.jspecify.annotations.Nullable;

/** Inflates with libdeflate, a native library that is twice as quick as the JDK's zlib. It is loaded when first asked for. */
final class Libdeflate {
    /** Why it cannot be loaded. */
    private static final @Nullable String FAILURE = load();

    private Libdeflate() {}

    static void noteIfMissing(Problems problems) {
        if (FAILURE != null) {
            problems.report(Problem.note(
                    Origin.NOWHERE,
                    "large PNGs are read more slowly, since libdeflate cannot be loaded: " + FAILURE,
                    "on Linux, macOS or Windows, check that programs may run from the temporary folder"));
        }
    }

    /**
     * Inflates the first {@code length} bytes into those after them, and tells whether that gave exactly {@code count}. If
     * not, zlib can say why, or may make more of it.
     */
    static boolean inflate(byte[] bytes, int length, int count) {
        if (FAILURE != null) {
            return false;
        }
        try (LibdeflateDecompressor inflater = new LibdeflateDecompressor()) {
            return inflater.zlibDecompressEx(bytes, 0, length, bytes, length, count)
                            .outputBytesProduced()
                    == count;
        } catch (LibdeflateException refused) {
            return false;
        }
    }

    private static @Nullable String load() {
        try {
            new LibdeflateDecompressor().close();
            return null;
        } catch (LinkageError failure) {
            return String.valueOf(failure.getMessage());
        }
    }
}
