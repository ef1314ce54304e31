package io.sheetmill.table.remote;

import io.sheetmill.problem.ProblemException;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A table at an address. It is fetched when it is first needed, and all who share this get that answer, even a failure,
 * until it is {@linkplain #refresh refreshed}. Safe for many threads.
 */
public final class RemoteTable {
    private final TableAddress address;
    private @Nullable Answer answer;

    /** Has either a download or a failure. */
    private record Answer(
            @Nullable Download download, @Nullable ProblemException failure) {
        boolean isLike(Answer other) {
            if (download != null && other.download != null) {
                return download.equals(other.download) || download.fingerprint() == other.download.fingerprint();
            }
            return failure != null && other.failure != null && failure.problem().equals(other.failure.problem());
        }
    }

    public RemoteTable(TableAddress address) {
        this.address = address;
    }

    public TableAddress address() {
        return address;
    }

    /** Returns the table, or throws a {@link ProblemException}. */
    public Download download() {
        Answer known = answer();
        if (known.failure() != null) {
            throw known.failure();
        }
        return Objects.requireNonNull(known.download());
    }

    /** Returns a number that changes with the table, or nothing if that cannot be fetched. */
    public OptionalLong fingerprint() {
        Download download = answer().download();
        return download == null ? OptionalLong.empty() : OptionalLong.of(download.fingerprint());
    }

    public boolean hasFailed() {
        return answer().failure() != null;
    }

    /** Asks the server again, and tells whether the answer differs. Others get the earlier one meanwhile. */
    public boolean refresh() {
        Answer earlier = answer();
        Answer latest = ask(earlier.download());
        synchronized (this) {
            answer = latest;
        }
        return !latest.isLike(earlier);
    }

    private synchronized Answer answer() {
        if (answer == null) {
            answer = ask(null);
        }
        return answer;
    }

    private Answer ask(@Nullable Download earlier) {
        try {
            return new Answer(new TableRequest(address, TableRequest.Bounds.LIMITS).send(earlier), null);
        } catch (ProblemException failure) {
            return new Answer(null, failure);
        }
    }
}
