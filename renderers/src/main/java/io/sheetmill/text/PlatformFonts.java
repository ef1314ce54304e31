package io.sheetmill.text;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Hands font files to the JDK, whose font system refuses to start on a machine that has no fonts of its own. */
final class PlatformFonts {
    private static final String CONFIGURATION = "sun.awt.fontconfig";

    private static boolean started;

    /** A call to one of the JDK's font factories. */
    @FunctionalInterface
    interface Loader {
        Font load() throws IOException, FontFormatException;
    }

    private PlatformFonts() {}

    static synchronized Font load(Loader loader) throws IOException, FontFormatException {
        Font font;
        try {
            font = loader.load();
        } catch (IOException | RuntimeException | InternalError failure) {
            if (started || !skipConfiguration()) {
                throw failure;
            }
            font = loader.load();
        }
        started = true;
        return font;
    }

    /** Gives the JDK an empty list of the platform's fonts, where it would ask fontconfig. Tells whether it did. */
    static synchronized boolean skipConfiguration() throws IOException {
        String system = System.getProperty("os.name", "");
        if (System.getProperty(CONFIGURATION) != null || system.startsWith("Windows") || system.startsWith("Mac")) {
            return false;
        }
        Path file = Files.createTempFile("sheetmill-fonts", ".properties");
        file.toFile().deleteOnExit();
        Files.writeString(file, "version=1\nsequence.allfonts=default\n");
        System.setProperty(CONFIGURATION, file.toString());
        return true;
    }
}
