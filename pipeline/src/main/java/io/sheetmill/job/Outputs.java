package io.sheetmill.job;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.UsageException;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.html.CatalogueSink;
import io.sheetmill.sink.naming.OutputPatternException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** The sinks of a job. Any thread may close them. */
public final class Outputs implements AutoCloseable {
    private final List<Sink> sinks = new CopyOnWriteArrayList<>();

    /** Throws a {@link UsageException} if the outputs are wrong whatever the data. */
    public static void check(List<String> outputs) {
        if (outputs.isEmpty()) {
            throw new UsageException("no output is given", "add one, such as -o deck.pdf or -o cards/");
        }
        Set<String> seen = new HashSet<>();
        for (String output : outputs) {
            if (!seen.add(output)) {
                throw new UsageException("output " + Problem.quote(output) + " is given twice", "leave one out");
            }
            try {
                OutputSinks.check(output);
            } catch (OutputPatternException wrong) {
                throw new UsageException(wrong.problem());
            }
        }
    }

    static void checkTakesCatalogue(String output) {
        if (!CatalogueSink.suits(output)) {
            throw new UsageException(
                    "a catalogue cannot be written to " + Problem.quote(output),
                    "name a web page, such as -o site/index.html");
        }
    }

    <S extends Sink> List<S> adopt(List<S> opened) {
        sinks.addAll(opened);
        return opened;
    }

    int files() {
        return sinks.stream().mapToInt(Sink::files).sum();
    }

    /** Closes every sink, even if one fails to. */
    @Override
    public void close() {
        closeFrom(0);
    }

    private void closeFrom(int index) {
        if (index < sinks.size()) {
            try {
                sinks.get(index).close();
            } finally {
                closeFrom(index + 1);
            }
        }
    }
}
