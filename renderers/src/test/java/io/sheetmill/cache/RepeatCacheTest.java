package io.sheetmill.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepeatCacheTest {
    @Test
    void keepsOnSightUntilTheAllowanceIsSpentAndThenOnSecondSight() {
        RepeatCache<String> cache = new RepeatCache<>(HeapShare.SPRITES, 10, value -> 10);
        List<Long> made = new ArrayList<>();
        for (long key : new long[] {1, 1, 2, 2, 2, 1}) {
            String value = cache.get(key, () -> {
                made.add(key);
                return "value " + key;
            });
            assertThat(value).isEqualTo("value " + key);
        }
        assertThat(made).containsExactly(1L, 2L, 2L);
    }
}
