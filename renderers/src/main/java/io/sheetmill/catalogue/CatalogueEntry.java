package io.sheetmill.catalogue;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The values of one table row in a catalogue, packed into an array that is sorted and stored without decoding. */
public final class CatalogueEntry {
    private static final int OVERHEAD_BYTES = 48;

    private final int row;

    /** Where each value starts and where the last one ends, and then the values in UTF-8. */
    private final byte[] packed;

    private CatalogueEntry(int row, byte[] packed) {
        this.row = row;
        this.packed = packed;
    }

    /** Packs the values of a row, one for each column. The header is row 1. */
    public static CatalogueEntry of(int row, List<String> values) {
        byte[][] encoded = new byte[values.size()][];
        int start = (encoded.length + 1) * Integer.BYTES;
        int size = start;
        for (int i = 0; i < encoded.length; i++) {
            encoded[i] = values.get(i).getBytes(StandardCharsets.UTF_8);
            size += encoded[i].length;
        }
        ByteBuffer packed = ByteBuffer.allocate(size);
        for (byte[] value : encoded) {
            packed.putInt(start).put(start, value);
            start += value.length;
        }
        return new CatalogueEntry(row, packed.putInt(start).array());
    }

    /** Reads what {@link #writeTo} wrote. */
    public static CatalogueEntry readFrom(DataInput in) throws IOException {
        int row = in.readInt();
        byte[] packed = new byte[in.readInt()];
        in.readFully(packed);
        return new CatalogueEntry(row, packed);
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeInt(row);
        out.writeInt(packed.length);
        out.write(packed);
    }

    public int row() {
        return row;
    }

    public String value(int column) {
        return new String(packed, start(column), start(column + 1) - start(column), StandardCharsets.UTF_8);
    }

    /** Returns roughly how much of the heap this takes. */
    public int bytes() {
        return OVERHEAD_BYTES + packed.length;
    }

    boolean has(int column) {
        return start(column) < start(column + 1);
    }

    /** Compares two values by their code points, which is the order of their bytes. An empty one comes last. */
    int compareIn(int column, CatalogueEntry other) {
        if (!has(column) || !other.has(column)) {
            return Boolean.compare(other.has(column), has(column));
        }
        return Arrays.compareUnsigned(
                packed, start(column), start(column + 1), other.packed, other.start(column), other.start(column + 1));
    }

    private int start(int column) {
        return ByteBuffer.wrap(packed).getInt(column * Integer.BYTES);
    }
}
