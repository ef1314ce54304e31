package io.sheetmill.flow;

import io.sheetmill.imposition.Copy;
import io.sheetmill.sink.Shard;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a flow runs.
 *
 * @param threads the most that draw at once; fewer are used if the heap is small
 * @param skipsBadItems whether an item that cannot be made is left out, or ends the flow
 * @param strict whether warnings are errors
 * @param wanted picks the copies to make, or null for all
 * @param shard the part of those to make
 */
public record Plan(
        int threads,
        boolean skipsBadItems,
        boolean strict,
        @Nullable Predicate<Copy> wanted,
        Shard shard) {}
