package io.sheetmill.table.workbook;

import io.sheetmill.files.ScratchFile;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A temporary file that is written once. A failure here is the disk's fault, and is never blamed on the workbook. */
final class Scratch implements AutoCloseable {
    private final ScratchFile file;
    private final DataOutputStream out;

    Scratch() {
        try {
            file = new ScratchFile();
            out = new DataOutputStream(file.output());
        } catch (IOException failure) {
            throw Refusals.noScratchSpace(failure);
        }
    }

    /** Reads what has been {@linkplain #flush flushed}. */
    InputStream input() {
        return file.input();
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

    void flush() {
        try {
            out.flush();
        } catch (IOException failure) {
            throw Refusals.noScratchSpace(failure);
        }
    }

    /** Closes the file, and returns its content without taking much onto the heap. */
    ByteBuffer map() {
        flush();
        try {
            return file.closeAndMap();
        } catch (IOException failure) {
            throw Refusals.noScratchSpace(failure);
        }
    }

    /** Discards the file. */
    @Override
    public void close() {
        file.close();
    }
}
