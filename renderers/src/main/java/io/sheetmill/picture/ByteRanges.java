package io.sheetmill.picture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Stretches of a file, in order. They are added while its header is read, and never afterwards. */
final class ByteRanges {
    private final List<Range> ranges = new ArrayList<>(2);

    private record Range(long start, long end) {}

    void add(long start, long end) {
        int last = ranges.size() - 1;
        if (last >= 0 && ranges.get(last).end == start) {
            ranges.set(last, new Range(ranges.get(last).start, end));
        } else {
            ranges.add(new Range(start, end));
        }
    }

    long length() {
        return ranges.stream().mapToLong(range -> range.end - range.start).sum();
    }

    /** Reads them all, joined. */
    byte[] read(PictureInputStream in) throws IOException {
        ByteBuffer joined = ByteBuffer.allocate(Math.toIntExact(length()));
        for (Range range : ranges) {
            in.seek(range.start);
            in.transfer(range.end - range.start, joined::put);
        }
        return joined.array();
    }
}
