package io.sheetmill.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.Progress;
import io.sheetmill.event.ProgressEvent;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressViewTest {
    private static final Progress PROGRESS = new ProgressEvent(1200, 134, () -> 42);

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final PrintStream err = new PrintStream(bytes, true, StandardCharsets.UTF_8);

    @Test
    void aLogGetsALineEveryFewSeconds() {
        AtomicLong now = new AtomicLong();
        ProgressView view = new ProgressLog(err, now::get);
        for (int second = 0; second < 8; second++) {
            now.set(Duration.ofSeconds(second).toNanos());
            view.show(PROGRESS);
        }
        assertThat(bytes.toString(StandardCharsets.UTF_8).lines()).containsExactly("42%: 1,200 items, 134 sheets");
    }

    @Test
    @Timeout(60)
    void aBarStaysOnOneLineAndIsWiped() throws InterruptedException {
        ProgressView view = new ProgressBarView(err);
        view.show(PROGRESS);
        while (!bytes.toString(StandardCharsets.UTF_8).contains("items")) {
            Thread.sleep(10);
        }
        view.clear();
        assertThat(bytes.toString(StandardCharsets.UTF_8))
                .contains("42%", "1,200 items")
                .doesNotContain("\n")
                .endsWith("   \r");
    }
}
