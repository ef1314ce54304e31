package io.sheetmill.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Whole jobs in a warm JVM with cold caches, from the table's file to the outputs' files. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class FlowBenchmark {
    private static final int ROWS = 1000;

    @Param({"1", "2"})
    public int threads;

    private Workload workload;
    private byte[] png;

    @Setup
    public void write() throws IOException {
        workload = new Workload(Design.PLAIN).withRows(1, Card::numbered);
        workload.render("{id}.png", 300, 1);
        png = Files.readAllBytes(workload.resolve("out/card0.png"));
        workload.withRows(ROWS, Card::numbered);
    }

    @Setup(Level.Invocation)
    public void clear() throws IOException {
        workload.clearOutput();
    }

    @TearDown
    public void remove() throws IOException {
        workload.close();
    }

    @Benchmark
    @OperationsPerInvocation(ROWS)
    public int png() {
        return workload.render("{id}.png", 300, threads);
    }

    @Benchmark
    @OperationsPerInvocation(ROWS)
    public int pdf() {
        return workload.render("cards.pdf", 300, threads);
    }

    /** The floor under {@link #png}: writing and renaming as many finished files, on one thread. */
    @Benchmark
    @OperationsPerInvocation(ROWS)
    public void justWriting() throws IOException {
        Path out = Files.createDirectories(workload.resolve("out"));
        for (int i = 0; i < ROWS; i++) {
            Files.move(
                    Files.write(out.resolve(i + ".tmp"), png), out.resolve(i + ".png"), StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
