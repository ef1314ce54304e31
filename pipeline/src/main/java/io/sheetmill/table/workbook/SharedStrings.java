package io.sheetmill.table.workbook;

import io.sheetmill.files.ScratchFile;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** The texts that Excel's cells refer to by number. They can outgrow the heap, so they live in temporary files. */
final class SharedStrings {
    /** Delivers the texts in order. */
    interface Source {
        void deliver(Consumer<String> each) throws IOException;
    }

    private final ByteBuffer starts;
    private final ByteBuffer texts;

    SharedStrings(Source source) throws IOException {
        try (ScratchFile index = Workbook.newScratchFile();
                ScratchFile content = Workbook.newScratchFile()) {
            DataOutputStream indexOut = new DataOutputStream(index.output());
            DataOutputStream contentOut = new DataOutputStream(content.output());
            source.deliver(text -> write(text.getBytes(StandardCharsets.UTF_8), indexOut, contentOut));
            starts = mapped(index, indexOut);
            texts = mapped(content, contentOut);
        }
    }

    String get(int number) {
        int start = starts.getInt(Math.multiplyExact(number, Integer.BYTES));
        byte[] text = new byte[texts.getInt(start)];
        texts.get(start + Integer.BYTES, text);
        return new String(text, StandardCharsets.UTF_8);
    }

    private static void write(byte[] text, DataOutputStream index, DataOutputStream content) {
        try {
            index.writeInt(content.size());
            content.writeInt(text.length);
            content.write(text);
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
        }
    }

    private static ByteBuffer mapped(ScratchFile file, DataOutputStream out) {
        try {
            out.flush();
            return file.closeAndMap();
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
        }
    }
}
