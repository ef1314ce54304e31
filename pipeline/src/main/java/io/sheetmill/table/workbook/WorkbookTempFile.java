package io.sheetmill.table.workbook;

import io.sheetmill.files.ScratchFile;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A write-once temporary file for what is unpacked from a workbook. Its failures are reported as the disk's. */
final class WorkbookTempFile implements AutoCloseable {
    private final ScratchFile file;
    private final DataOutputStream out;

    WorkbookTempFile() {
        try {
            file = new ScratchFile();
            out = new DataOutputStream(file.output());
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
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
            throw WorkbookProblems.noScratchSpace(failure);
        }
    }

    /** Writes the length, and then the bytes. */
    void write(byte[] bytes) {
        write(bytes.length);
        try {
            out.write(bytes);
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
        }
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
        }
    }

    /** Closes the file, and returns its content without taking much onto the heap. */
    ByteBuffer map() {
        flush();
        try {
            return file.closeAndMap();
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
        }
    }

    /** Discards the file. */
    @Override
    public void close() {
        file.close();
    }
}
