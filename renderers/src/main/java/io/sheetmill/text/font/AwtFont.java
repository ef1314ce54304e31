package io.sheetmill.text.font;

import io.sheetmill.files.ScratchFile;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Font} with the temporary file that backs it, if any. The JDK opens a font's file again whenever it likes, so
 * this must stay reachable while the font is in use.
 *
 * @param copy that file, if it is ours to keep
 */
record AwtFont(Font font, @Nullable ScratchFile copy) {
    static AwtFont of(Path file, int index) throws IOException, FontFormatException {
        return new AwtFont(AwtFontLoader.load(() -> Font.createFonts(file.toFile())[index]), null);
    }

    /** Loads the first face. Given a stream, the JDK makes a named copy, which a killed process leaves behind. */
    static AwtFont of(byte[] file) throws IOException, FontFormatException {
        ScratchFile copy = new ScratchFile();
        Path alias = copy.alias();
        if (alias == null) {
            copy.close();
            return new AwtFont(AwtFontLoader.load(() -> Font.createFonts(new ByteArrayInputStream(file))[0]), null);
        }
        try {
            copy.append(file, 0, file.length);
            return new AwtFont(of(alias, 0).font, copy);
        } catch (IOException | FontFormatException failure) {
            copy.close();
            throw failure;
        }
    }
}
