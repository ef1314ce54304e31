package io.sheetmill.table.workbook;

import io.sheetmill.files.ScratchFile;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** The texts that Excel's cells refer to by number. They can outgrow the heap, so they live in temporary files. */
final class SharedStrings {
    /** Delivers the texts in order. */
    interface Source {
        void deliver(Consumer<RichText> each) throws IOException;
    }

    private final ByteBuffer starts;
    private final ByteBuffer texts;

    SharedStrings(Source source) throws IOException {
        try (ScratchFile index = Workbook.newScratchFile();
                ScratchFile content = Workbook.newScratchFile()) {
            DataOutputStream indexOut = new DataOutputStream(index.output());
            DataOutputStream contentOut = new DataOutputStream(content.output());
            source.deliver(text -> write(text, indexOut, contentOut));
            starts = mapped(index, indexOut);
            texts = mapped(content, contentOut);
        }
    }

    RichText get(int number) throws IOException {
        int place = Math.multiplyExact(number, Integer.BYTES);
        int start = starts.getInt(place);
        int end = place + Integer.BYTES < starts.limit() ? starts.getInt(place + Integer.BYTES) : texts.limit();
        byte[] text = new byte[end - start];
        texts.get(start, text);
        return RichText.read(new DataInputStream(new ByteArrayInputStream(text)));
    }

    private static void write(RichText text, DataOutputStream index, DataOutputStream content) {
        try {
            index.writeInt(content.size());
            text.write(content);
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
