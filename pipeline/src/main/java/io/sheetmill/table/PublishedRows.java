package io.sheetmill.table;

import static java.util.Objects.requireNonNull;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Signal;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Schedulers;

/** A publisher's rows as a stream of bytes, so that they can be kept as any other table's are. A null cell is empty. */
final class PublishedRows extends InputStream {
    private static final int ROWS_AHEAD = 32;

    private final ExecutorService threads;
    private final String name;
    private final Stream<Signal<List<String>>> subscription;
    private final Iterator<Signal<List<String>>> signals;
    private InputStream row = InputStream.nullInputStream();
    private int line;

    PublishedRows(Flux<? extends List<String>> published, Function<ThreadFactory, ExecutorService> pool, String name) {
        Sinks.Empty<Void> fatal = Sinks.empty();
        this.name = name;
        this.threads = pool.apply(task -> {
            Thread thread = new Thread(task, "sheetmill-rows");
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((dead, cause) -> fatal.tryEmitError(cause));
            return thread;
        });
        // Rows are fetched ahead: so each is copied, as its source may fill one list again, and an error waits its
        // turn.
        this.subscription = published
                .<List<String>>map(ArrayList::new)
                .subscribeOn(Schedulers.fromExecutor(threads))
                .takeUntilOther(fatal.asMono())
                .materialize()
                .toStream(ROWS_AHEAD);
        this.signals = subscription.iterator();
    }

    /** Returns the next row of such a stream, or null at its end. */
    static @Nullable Row decode(DataInputStream in, String name) throws IOException {
        if (in.read() < 0) {
            return null;
        }
        Origin origin = new Origin(name, in.readInt(), 0);
        String[] cells = new String[in.readInt()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
        }
        return new Row(origin, List.of(cells));
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int from, int count) throws IOException {
        if (row.available() == 0) {
            Signal<List<String>> next = signals.next();
            Throwable cause = next.getThrowable();
            if (cause != null) {
                throw new ProblemException(
                        Problem.error(new Origin(name, 0, 0), "the source of the rows failed: " + cause, ""), cause);
            }
            row = new ByteArrayInputStream(next.isOnComplete() ? new byte[0] : encode(requireNonNull(next.get())));
        }
        return row.read(into, from, count);
    }

    @Override
    public void close() {
        subscription.close();
        threads.shutdownNow();
    }

    private byte[] encode(List<? extends @Nullable String> cells) throws IOException {
        Origin origin = new Origin(name, ++line, 0);
        Limit.COLUMNS.check(cells.size(), origin, "give each row as a list of its own");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(1); // says that a row follows
        out.writeInt(line);
        out.writeInt(cells.size());
        int column = 0;
        for (String cell : cells) {
            String text = cell == null ? "" : cell.replace("\r\n", "\n").replace('\r', '\n');
            Limit.CELL_SIZE.check(text.length(), origin.atColumn(++column), "put a picture in a file, and name it");
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(utf8.length);
            out.write(utf8);
        }
        return bytes.toByteArray();
    }
}
