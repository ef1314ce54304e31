package io.sheetmill.text.font;

import io.sheetmill.files.ScratchFile;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Hands font files to the JDK, whose font system refuses to start on a machine that has no fonts of its own. */
final class AwtFontLoader {
    private static final String CONFIGURATION = "sun.awt.fontconfig";

    private static boolean started;

    /** Kept for good, since the JDK reads it when it chooses. */
    private static @Nullable ScratchFile configuration;

    /** A call to one of the JDK's font factories. */
    @FunctionalInterface
    interface Loader {
        Font load() throws IOException, FontFormatException;
    }

    private AwtFontLoader() {}

    static synchronized Font load(Loader loader) throws IOException, FontFormatException {
        boolean interrupted = Thread.interrupted();
        Font font;
        try {
            font = loader.load();
        } catch (IOException | RuntimeException | InternalError failure) {
            if (started || !skipConfiguration()) {
                throw failure;
            }
            font = loader.load();
        } finally {
            restore(interrupted);
        }
        started = true;
        return font;
    }

    /** Puts back an interrupt that was set aside: the JDK clears any that it meets while it reads a font's file. */
    static void restore(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Gives the JDK an empty list of the platform's fonts, where it would ask fontconfig. Tells whether it did. */
    private static boolean skipConfiguration() throws IOException {
        String system = System.getProperty("os.name", "");
        if (System.getProperty(CONFIGURATION) != null || system.startsWith("Windows") || system.startsWith("Mac")) {
            return false;
        }
        configuration = ScratchFile.of("version=1\nsequence.allfonts=default\n".getBytes(StandardCharsets.US_ASCII));
        System.setProperty(CONFIGURATION, configuration.path().toString());
        return true;
    }
}
