package io.sheetmill.template;

import com.github.benmanes.caffeine.cache.Cache;
import io.sheetmill.cache.HeapShare;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Caches compiled values with their warnings, so that a row whose value was cached reports those too. */
final class CompilationCache<K, V> {
    private final Cache<K, Entry<V>> entries;

    private record Entry<V>(V value, List<Problem> problems) {}

    CompilationCache(HeapShare share, ToIntFunction<V> bytesOf) {
        entries = share.newCache(entry -> bytesOf.applyAsInt(entry.value()));
    }

    /** Compiling runs outside the cache's locks, since it may ask this cache for something else. */
    V get(K key, Problems problems, Function<Problems, V> compile) {
        Entry<V> entry = entries.getIfPresent(key);
        if (entry == null) {
            List<Problem> found = new ArrayList<>(0);
            entry = new Entry<>(compile.apply(found::add), found);
            entries.put(key, entry);
        }
        for (Problem problem : entry.problems()) {
            problems.report(problem);
        }
        return entry.value();
    }
}
