package io.sheetmill.flow;

import java.util.ArrayList;
import java.util.List;

/** A part of a job in two phases: the costly one on any worker, and then one in job order. */
@FunctionalInterface
interface Task {
    Commit prepare();

    /** What is left to do in job order, on the thread that runs the flow. */
    @FunctionalInterface
    interface Commit {
        void to(Committer ledger);
    }

    /** Returns work that has nothing to prepare. */
    static Task inOrder(Commit commit) {
        return () -> commit;
    }

    /** Returns the commit that throws {@code failure}: only what goes wrong first in job order is ever seen. */
    static Commit failing(Throwable failure) {
        return ledger -> {
            if (failure instanceof Error error) {
                throw error;
            }
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        };
    }

    /** Returns {@code parts} as one piece of work, whose preparation stops at a failure but never throws. */
    static Task batch(List<Task> parts) {
        return () -> {
            List<Commit> commits = new ArrayList<>(parts.size());
            try {
                for (Task part : parts) {
                    commits.add(part.prepare());
                }
            } catch (RuntimeException | Error failure) {
                commits.add(failing(failure));
            }
            return ledger -> commits.forEach(commit -> commit.to(ledger));
        };
    }
}
