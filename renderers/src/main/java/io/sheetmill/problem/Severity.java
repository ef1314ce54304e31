package io.sheetmill.problem;

import java.util.Locale;

/** How much a problem matters. */
public enum Severity {
    /** Something was decided for the user, and is most likely right. */
    NOTE,
    /** The output was made, but may not be what the user wants. */
    WARNING,
    /** The item, or the job, cannot be made. */
    ERROR;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
