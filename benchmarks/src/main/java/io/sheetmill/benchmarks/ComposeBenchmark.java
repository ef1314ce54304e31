package io.sheetmill.benchmarks;

import io.sheetmill.scene.Scene;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** Turns a row into a scene: binding, the look-up of fragments, and text layout. */
public class ComposeBenchmark {
    @Benchmark
    public Scene sheetmill(Cards cards) {
        return cards.compose();
    }
}
