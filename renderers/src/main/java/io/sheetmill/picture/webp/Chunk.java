package io.sheetmill.picture.webp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A named range of a RIFF file's bytes. Offsets count from the start of the range, and are checked against its end. */
final class Chunk {
    private static final int HEADER_BYTES = 8;

    private final String name;
    private final byte[] file;
    private final int start;
    private final int length;

    Chunk(String name, byte[] file, int start, int length) {
        this.name = name;
        this.file = file;
        this.start = start;
        this.length = length;
    }

    String name() {
        return name;
    }

    int length() {
        return length;
    }

    int byteAt(int offset) throws IOException {
        if (offset >= length) {
            throw tooShort();
        }
        return file[start + offset] & 0xff;
    }

    /** Reads a little-endian number of up to four bytes. */
    int number(int offset, int bytes) throws IOException {
        int number = 0;
        for (int i = 0; i < bytes; i++) {
            number |= byteAt(offset + i) << (8 * i);
        }
        return number;
    }

    Chunk part(int offset, int bytes) throws IOException {
        if (bytes < 0 || offset > length - bytes) {
            throw tooShort();
        }
        return new Chunk(name, file, start + offset, bytes);
    }

    Chunk from(int offset) throws IOException {
        return part(offset, length - offset);
    }

    byte[] copy() {
        return Arrays.copyOfRange(file, start, start + length);
    }

    /** Returns the chunk whose header opens this range. */
    Chunk firstChild() throws IOException {
        Chunk data = part(HEADER_BYTES, number(4, 4));
        return new Chunk(new String(file, start, 4, StandardCharsets.ISO_8859_1), file, data.start, data.length);
    }

    /** Returns the first chunk in this range with one of the names, or else one that is empty and has no name. */
    Chunk child(String... names) throws IOException {
        for (Chunk rest = this; rest.length >= HEADER_BYTES; ) {
            Chunk child = rest.firstChild();
            if (Arrays.asList(names).contains(child.name)) {
                return child;
            }
            rest = rest.from(Math.min(rest.length, HEADER_BYTES + child.length + child.length % 2));
        }
        return new Chunk("", file, start, 0);
    }

    IOException tooShort() {
        return new IOException("its " + name.strip() + " chunk ends too soon");
    }
}
