package io.sheetmill.sink.staging;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.OptionalLong;

/** Remembers which sink and which row each output file belongs to, and refuses it to any other. For one thread at a time. */
public final class OutputClaims {
    private final IdentityHashMap<Object, Integer> sinks = new IdentityHashMap<>();

    /** Each name's value is its sink's number in the upper half, and its row's line in the lower. */
    private final NameSet taken = new NameSet();

    void claim(Path file, Path realPath, Object sink, Origin row) {
        long owner = sinks.computeIfAbsent(sink, first -> sinks.size());
        OptionalLong earlier = taken.add(realPath.toString(), (owner << Integer.SIZE) | row.line());
        if (earlier.isEmpty()) {
            return;
        }
        int line = (int) earlier.getAsLong();
        if (earlier.getAsLong() >>> Integer.SIZE != owner || !row.isKnown()) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    "two outputs would both write " + Problem.quote(file),
                    "give them different names or folders");
        } else if (line == row.line()) {
            throw new ProblemException(
                    row,
                    "two faces from line " + line + " would both be written to " + Problem.quote(file),
                    "add {n} to the output's name if they are copies, or give the back an id of its own");
        }
        throw new ProblemException(
                row,
                row.at(line, 0).lineName() + " and " + row.lineName() + " would both be written to "
                        + Problem.quote(file),
                "give them names that differ in more than letter case, or add {n} to the output's name");
    }
}
