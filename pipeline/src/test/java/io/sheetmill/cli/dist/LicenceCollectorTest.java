package io.sheetmill.cli.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LicenceCollectorTest {
    @TempDir
    Path folder;

    @Test
    void gathersTheTextsInsideAJarAndBesideTheTable() throws IOException {
        Files.writeString(folder.resolve("mit.txt"), "Permission");
        write("ink-*  MIT, OFL-1.1  mit.txt", jar("ink-core-1.2.jar", "META-INF/NOTICE", "fonts/LICENSE", "Ink.class"));

        Path texts = folder.resolve("out/ink-core-1.2");
        assertThat(texts.toFile().list()).containsExactlyInAnyOrder("NOTICE", "fonts-LICENSE", "mit.txt");
        assertThat(texts.resolve("NOTICE")).hasContent("META-INF/NOTICE");
        assertThat(folder.resolve("out/README")).content().containsPattern("ink-core-1.2 +MIT, OFL-1.1");
    }

    @Test
    void refusesAJarThatTheTableLacks() {
        assertThatThrownBy(() -> write("ink  MIT", jar("ink-extras-1.jar", "LICENSE")))
                .hasMessageStartingWith("the licence of ink-extras-1 is not known: add a line to ");
    }

    @Test
    void refusesALicenceWithoutItsText() {
        assertThatThrownBy(() -> write("ink  MIT", jar("ink-1.jar", "NOTICE")))
                .hasMessage("ink-1 holds no licence: name a file with its text in libraries.txt");
    }

    private void write(String table, Path jar) throws IOException {
        Files.writeString(folder.resolve("libraries.txt"), table);
        LicenceCollector.read(folder).write(List.of(jar), folder.resolve("out"));
    }

    private Path jar(String name, String... entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (String entry : entries) {
                zip.putNextEntry(new ZipEntry(entry));
                zip.write(entry.getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }
}
