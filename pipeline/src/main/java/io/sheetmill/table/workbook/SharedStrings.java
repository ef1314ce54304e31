package io.sheetmill.table.workbook;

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
        try (WorkbookTempFile index = new WorkbookTempFile();
                WorkbookTempFile content = new WorkbookTempFile()) {
            source.deliver(text -> {
                index.write(content.size());
                content.write(text.getBytes(StandardCharsets.UTF_8));
            });
            starts = index.map();
            texts = content.map();
        }
    }

    String get(int number) {
        int start = starts.getInt(Math.multiplyExact(number, Integer.BYTES));
        byte[] text = new byte[texts.getInt(start)];
        texts.get(start + Integer.BYTES, text);
        return new String(text, StandardCharsets.UTF_8);
    }
}
