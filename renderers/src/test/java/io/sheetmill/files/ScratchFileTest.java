package io.sheetmill.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScratchFileTest {
    private static final byte[] TEXT = "one two".getBytes(UTF_8);

    @Test
    void anInterruptedThreadWritesAndReadsAndStaysInterrupted() throws IOException {
        Thread.currentThread().interrupt();
        try (ScratchFile file = ScratchFile.of(TEXT)) {
            assertThat(file.append(TEXT, 3, 4)).isEqualTo(7);
            assertThat(file.read(4, 7)).asString(UTF_8).isEqualTo("two two");
            assertThat(file.input().readAllBytes()).asString(UTF_8).isEqualTo("one two two");
            assertThatThrownBy(() -> file.read(10, 2)).isInstanceOf(EOFException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void itCanBeOpenedByAPathThoughItHasNoName() throws IOException {
        try (ScratchFile file = ScratchFile.of(TEXT)) {
            assertThat(Files.readAllBytes(file.path())).isEqualTo(TEXT);
            assertThat(Files.getAttribute(file.path(), "unix:nlink")).isEqualTo(0);
        }
    }

    @Test
    void aNamedCopyGoesWithItsFile() throws IOException {
        Path copy;
        try (ScratchFile file = ScratchFile.of(TEXT)) {
            copy = file.namedCopy();
            assertThat(copy).hasBinaryContent(TEXT);
        }
        assertThat(copy).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 1 << 20})
    void itsContentCanOutliveIt(int length) throws IOException {
        byte[] bytes = new byte[length];
        new Random(1).nextBytes(bytes);
        assertThat(ScratchFile.of(bytes).closeAndMap()).isEqualTo(ByteBuffer.wrap(bytes));
    }
}
