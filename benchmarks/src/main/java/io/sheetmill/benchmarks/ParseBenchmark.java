package io.sheetmill.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** Reads a table of cards, from opening the file to the last row. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class ParseBenchmark {
    private static final int ROWS = 10_000;

    private Workload workload;

    @Setup
    public void write() throws IOException {
        workload = new Workload(Design.PLAIN).withRows(ROWS, Card::numbered);
    }

    @TearDown
    public void remove() throws IOException {
        workload.close();
    }

    @Benchmark
    @OperationsPerInvocation(ROWS)
    public void sheetmill(Blackhole sink) {
        workload.table().open().forEach(sink::consume);
    }
}
