package io.sheetmill.cli;

import io.sheetmill.Result;

/** The exit codes of the process. */
enum ExitStatus {
    DONE(0),
    FAILED(1),
    MISUSED(2),
    INCOMPLETE(3),
    /** What a shell reports for a program that Ctrl-C has ended. */
    INTERRUPTED(130);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    static ExitStatus of(Result.Status status) {
        return switch (status) {
            case DONE -> DONE;
            case FAILED -> FAILED;
            case MISCONFIGURED -> MISUSED;
            case INCOMPLETE -> INCOMPLETE;
            case CANCELLED -> INTERRUPTED;
        };
    }

    int code() {
        return code;
    }
}
