package io.sheetmill.scene;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a 64-bit hash of content, which stands in for that content as a cache key.
 *
 * <p>It is the same in every run and on every machine. It guards against accidents, not against forgery.
 */
public final class Fingerprint {
    /** Words are copied out of a buffer in batches, since getting each costs more than mixing it in. */
    private static final int BATCH_WORDS = 128;

    private long state;

    /** Starts a fingerprint; {@code kind} keeps equal numbers of different meaning apart. */
    public Fingerprint(String kind) {
        state = kind.hashCode();
    }

    /** Starts a fingerprint, and adds each of {@code parts}. */
    public Fingerprint(String kind, @Nullable Fingerprinted... parts) {
        this(kind);
        for (Fingerprinted part : parts) {
            add(part);
        }
    }

    /** Starts a fingerprint, and adds each of {@code numbers}. */
    public Fingerprint(String kind, double... numbers) {
        this(kind);
        for (double number : numbers) {
            add(number);
        }
    }

    /** Returns the fingerprint of {@code value} following {@code state}, for loops that cannot afford an object. */
    public static long mix(long state, long value) {
        long mixed = (state + 0x9e3779b97f4a7c15L) * 0xd1342543de82ef95L ^ value;
        mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    public Fingerprint add(long value) {
        state = mix(state, value);
        return this;
    }

    public Fingerprint add(double value) {
        return add(Double.doubleToLongBits(value + 0.0)); // adding zero turns -0.0 into 0.0
    }

    public Fingerprint add(boolean value) {
        return add(value ? 1L : 0L);
    }

    public Fingerprint add(Enum<?> value) {
        return add(value.name().hashCode());
    }

    public Fingerprint add(String text) {
        for (int i = 0; i < text.length(); i++) {
            add(text.charAt(i));
        }
        return add(text.length());
    }

    public Fingerprint add(byte[] bytes) {
        return addPiece(ByteBuffer.wrap(bytes)).add(bytes.length);
    }

    /**
     * Adds what remains of {@code piece}, but not its length. Several pieces give the same as one, provided that all but
     * the last are a multiple of eight bytes long.
     */
    public Fingerprint addPiece(ByteBuffer piece) {
        LongBuffer words = piece.asLongBuffer();
        long[] batch = new long[Math.min(words.remaining(), BATCH_WORDS)];
        while (words.hasRemaining()) {
            int count = Math.min(words.remaining(), batch.length);
            words.get(batch, 0, count);
            state = mixAll(state, batch, count);
        }
        for (int i = piece.limit() - piece.remaining() % Long.BYTES; i < piece.limit(); i++) {
            add(piece.get(i));
        }
        return this;
    }

    private static long mixAll(long state, long[] words, int count) {
        long mixed = state;
        for (int i = 0; i < count; i++) {
            mixed = mix(mixed, words[i]);
        }
        return mixed;
    }

    public Fingerprint add(@Nullable Fingerprinted part) {
        return add(part == null ? 0 : part.fingerprint());
    }

    public Fingerprint addAll(List<? extends Fingerprinted> parts) {
        for (Fingerprinted part : parts) {
            add(part);
        }
        return add(parts.size());
    }

    public long value() {
        return state;
    }
}
