package io.sheetmill.table;

import java.io.IOException;
import java.io.InputStream;

/**
 * Tells Windows-1252 from other code pages. Western languages put an accent here and there among ASCII letters, whereas
 * Cyrillic, Greek, Chinese and Japanese make whole words of the bytes above 127.
 */
final class WesternText {
    private static final int WORD = 4;

    private WesternText() {}

    static boolean isLikely(Source source) throws IOException {
        long high = 0;
        long foreign = 0;
        int run = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream bytes = source.open()) {
            for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    int code = buffer[i] & 0xFF;
                    if (code < 0x80) {
                        run = 0;
                        continue;
                    }
                    if (isUnassigned(code)) {
                        return false;
                    }
                    high++;
                    if (++run >= WORD) {
                        foreign += run == WORD ? WORD : 1;
                    } else if (leadsKana(code)) {
                        foreign++;
                    }
                }
            }
        }
        return foreign * 2 <= high;
    }

    private static boolean isUnassigned(int code) {
        return code == 0x81 || code == 0x8D || code == 0x8F || code == 0x90 || code == 0x9D;
    }

    /** Shift JIS may follow these with an ASCII byte, so its kana need not come in runs. */
    private static boolean leadsKana(int code) {
        return code == 0x82 || code == 0x83;
    }
}
