package io.sheetmill.text.font;

import static io.sheetmill.text.TextSamples.NO_PROBLEMS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Typeface;
import io.sheetmill.text.TextSamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Fonts in a process that outlives its jobs, and across runs that compare fingerprints. */
class FontLifetimeTest {
    private static final FontRequest MONO = FontRequest.of("DejaVu Sans Mono");
    private static final byte[] FILE =
            TextSamples.FONTS.select(MONO, NO_PROBLEMS).typeface().readFile();

    @TempDir
    Path folder;

    private Typeface inProject(String project, byte[] file) throws IOException {
        Path fonts = Files.createDirectory(folder.resolve(project));
        Files.write(fonts.resolve("mono.ttf"), file);
        return new Fonts(List.of(fonts), false).select(MONO, NO_PROBLEMS).typeface();
    }

    private static Typeface inline(byte[] file) {
        return TextSamples.FONTS
                .with(List.of(new InlineFont("Own", file, Origin.NOWHERE)), NO_PROBLEMS)
                .select(FontRequest.of("Own"), NO_PROBLEMS)
                .typeface();
    }

    /** Changes a byte among the glyphs, and no checksum. */
    private static byte[] edited() {
        byte[] file = FILE.clone();
        file[file.length / 2] ^= 1;
        return file;
    }

    @Test
    void anInterruptSpoilsNoFontAndIsNotLost() throws IOException {
        Thread.currentThread().interrupt();
        try {
            Typeface face = inProject("a", FILE);
            assertThat(face.outline(40).segments()).isPositive();
            assertThat(face.readFile()).isEqualTo(FILE);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void theFingerprintFollowsTheContentAndNotThePlace() throws IOException {
        assertThat(inProject("a", FILE).fingerprint())
                .isEqualTo(inProject("b", FILE).fingerprint())
                .isNotEqualTo(inProject("c", edited()).fingerprint());
        assertThat(inline(FILE).fingerprint()).isNotEqualTo(inline(edited()).fingerprint());
    }

    @Test
    void documentsWithOneFontShareItsFace() {
        assertThat(inline(FILE)).isSameAs(inline(FILE));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFontWithoutANameIsOpenedAgainAfterAnInterrupt() throws Exception {
        AwtFont loaded = AwtFont.of(FILE);
        var context = new java.awt.font.FontRenderContext(null, true, true);
        Thread.currentThread().interrupt(); // Closes the JDK's channel.
        try {
            assertThat(loaded.font()
                            .deriveFont(20f)
                            .createGlyphVector(context, "Q")
                            .getVisualBounds()
                            .getWidth())
                    .isGreaterThan(5);
        } finally {
            Thread.interrupted();
        }
        assertThat(Files.getAttribute(Objects.requireNonNull(loaded.copy()).path(), "unix:nlink"))
                .isEqualTo(0);
    }

    @Test
    void aPassingFailureToLoadIsNotRemembered() {
        AtomicBoolean diskIsFull = new AtomicBoolean(true);
        FontEntry entry = new FontEntry(List.of("Own"), List.of(), new FaceStyle(400, false, 100), () -> {
            if (diskIsFull.getAndSet(false)) {
                throw ProblemException.ofFile(Origin.NOWHERE, "write", folder, new IOException("full"));
            }
            return (FontFace) inline(FILE);
        });
        assertThat(entry.offers('a')).isFalse();
        assertThat(entry.offers('a')).isTrue();
    }
}
