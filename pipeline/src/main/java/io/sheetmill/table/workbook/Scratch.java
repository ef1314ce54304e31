package io.sheetmill.table.workbook;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file that is written once. A failure here is the disk's fault, and is never blamed on the workbook. */
final class Scratch implements AutoCloseable {
    private final Path file;
    private final DataOutputStream out;

    Scratch() {
        try {
            file = Files.createTempFile("sheetmill-", ".sheet");
            file.toFile().deleteOnExit();
            out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16));
        } catch (IOException failure) {
            throw Refusals.noScratchSpace(failure);
        }
    }

    Path file() {
        return file;
    }

    int size() {
        return out.size();
    }

    void write(int number) {
        try {
            out.writeInt(number);
        } catch (IOException failure) {
            throw Refusals.noScratchSpace(failure);
        }
    }

    /** Writes the length, and then the bytes. */
    void write(byte[] bytes) {
        write(bytes.length);
        try {
            out.write(bytes);
        } catch (IOException failure) {
            throw Refusals.noScratchSpace(failure);
        }
    }

    /** Ends the writing, and returns the content without taking it onto the heap. */
    ByteBuffer map() {
        close();
        try (FileChannel channel = FileChannel.open(file)) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        } catch (IOException failure) {
            throw Refusals.noScratchSpace(failure);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException failure) {
            throw Refusals.noScratchSpace(failure);
        }
    }
}
