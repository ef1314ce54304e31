package io.sheetmill.picture;

import com.twelvemonkeys.imageio.util.IIOUtil;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * An ImageIO stream over a {@link PictureSource}. It buffers a small window, so that neither reading a byte at a time
 * nor a huge file costs much.
 */
final class PictureInputStream extends ImageInputStreamImpl {
    private static final int WINDOW_BYTES = 32 << 10;

    private final ImageInputStream source;
    private final long length;
    private final Map<Long, Byte> patches;
    private final byte[] window = new byte[WINDOW_BYTES];
    private long windowStart;
    private long windowEnd;

    /** Takes over {@code source}, and reads it as if the bytes at some positions were others. */
    PictureInputStream(ImageInputStream source, Map<Long, Byte> patches) throws IOException {
        this.source = source;
        this.length = source.length();
        this.patches = patches;
        if (length < 0) {
            source.close();
            throw new IOException("its length cannot be read");
        }
    }

    @Override
    public int read() throws IOException {
        return fill() ? window[(int) (streamPos++ - windowStart)] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
        int done = 0;
        while (done < most && fill()) {
            int count = (int) Math.min(most - done, windowEnd - streamPos);
            System.arraycopy(window, (int) (streamPos - windowStart), into, offset + done, count);
            streamPos += count;
            done += count;
        }
        return done == 0 && most > 0 ? -1 : done;
    }

    /** Reads exactly {@code count} bytes, without trusting a count that came from the file. */
    byte[] readBytes(long count) throws IOException {
        if (count < 0 || count > Math.min(length - streamPos, Integer.MAX_VALUE)) {
            throw new EOFException();
        }
        byte[] bytes = new byte[(int) count];
        readFully(bytes);
        return bytes;
    }

    /** Reads up to {@code count} bytes as Latin-1, for comparing with signatures. */
    String readText(int count) throws IOException {
        return new String(readBytes(Math.max(0, Math.min(count, length - streamPos))), StandardCharsets.ISO_8859_1);
    }

    /** Returns the rest as a stream that need not be closed. */
    InputStream asStream() {
        return IIOUtil.createStreamAdapter(this);
    }

    /** Moves just past the next byte that equals {@code wanted}. */
    void skipPast(byte wanted) throws IOException {
        while (fill()) {
            int end = (int) (windowEnd - windowStart);
            for (int at = (int) (streamPos - windowStart); at < end; at++) {
                if (window[at] == wanted) {
                    streamPos = windowStart + at + 1;
                    return;
                }
            }
            streamPos = windowEnd;
        }
        throw new EOFException();
    }

    /** Hands the next {@code count} bytes to {@code consumer}, a piece at a time. */
    void transfer(long count, Consumer<ByteBuffer> consumer) throws IOException {
        long end = streamPos + count;
        while (streamPos < end) {
            if (!fill()) {
                throw new EOFException();
            }
            int piece = (int) (Math.min(end, windowEnd) - streamPos);
            consumer.accept(ByteBuffer.wrap(window, (int) (streamPos - windowStart), piece));
            streamPos += piece;
        }
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public void close() throws IOException {
        super.close();
        source.close();
    }

    /** Brings the current position into the window, unless it is past the end. */
    private boolean fill() throws IOException {
        bitOffset = 0;
        if (streamPos >= windowStart && streamPos < windowEnd) {
            return true;
        }
        if (streamPos >= length) {
            return false;
        }
        windowStart = streamPos - streamPos % WINDOW_BYTES;
        windowEnd = Math.min(length, windowStart + WINDOW_BYTES);
        source.seek(windowStart);
        source.readFully(window, 0, (int) (windowEnd - windowStart));
        for (Map.Entry<Long, Byte> patch : patches.entrySet()) {
            if (patch.getKey() >= windowStart && patch.getKey() < windowEnd) {
                window[(int) (patch.getKey() - windowStart)] = patch.getValue();
            }
        }
        return true;
    }
}
