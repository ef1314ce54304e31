package io.sheetmill.benchmarks;

import io.sheetmill.scene.Scene;
import org.openjdk.jmh.annotations.Benchmark;

/** Turns a row into a scene: binding, the look-up of fragments, and text layout. */
public class ComposeBenchmark {
    @Benchmark
    public Scene sheetmill(Cards cards) {
        return cards.compose();
    }
}
