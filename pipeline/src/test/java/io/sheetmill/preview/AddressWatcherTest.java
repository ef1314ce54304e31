package io.sheetmill.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressWatcherTest {
    @ParameterizedTest
    @CsvSource({"0, false, 0, 3", "200, false, 0, 10", "9000, false, 0, 30", "20, true, 0, 10", "0, false, 10, 40"})
    void pausesLongerForATableThatRestsFailsOrIsSlow(int unchanged, boolean hasFailed, int request, int pause) {
        assertThat(AddressWatcher.pause(Duration.ofSeconds(unchanged), hasFailed, Duration.ofSeconds(request)))
                .isEqualTo(Duration.ofSeconds(pause));
    }
}
