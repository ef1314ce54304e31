package io.sheetmill.cache;

import com.github.benmanes.caffeine.cache.Cache;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * A cache by fingerprint for large values, many of which are never asked for again. Safe for many threads.
 *
 * <p>Once a first allowance is spent, it keeps only what is asked for a second time. Otherwise a job whose every card
 * has its own painting would push each of them through the old generation of the heap, for nothing.
 */
public final class RepeatCache<V> {
    private static final int RECENT_KEYS = 1 << 16;

    private final Cache<Long, V> values;
    private final ToIntFunction<V> bytesOf;
    private final AtomicLong allowance;
    private final AtomicLongArray seenOnce = new AtomicLongArray(RECENT_KEYS);

    /** Makes a cache that keeps the first {@code allowance} bytes on sight. */
    public RepeatCache(HeapShare share, long allowance, ToIntFunction<V> bytesOf) {
        this.values = share.newCache(bytesOf);
        this.bytesOf = bytesOf;
        this.allowance = new AtomicLong(Math.min(allowance, share.bytes() / 2));
    }

    /** Two threads may make one value at once; that costs less than making either wait on the cache's lock. */
    public V get(long key, Supplier<V> making) {
        V value = values.getIfPresent(key);
        if (value == null) {
            value = making.get();
            if (seenOnce.getAndSet((int) key & (RECENT_KEYS - 1), key) == key
                    || allowance.addAndGet(-bytesOf.applyAsInt(value)) >= 0) {
                values.put(key, value);
            }
        }
        return value;
    }
}
