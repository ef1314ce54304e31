package io.sheetmill.format.records;

/**
 * Whether the properties section lists what a template keeps out of the records.
 *
 * @param other those named by {@code _OTHER}
 * @param hidden those named by {@code _HIDE}
 */
public record Disclosure(boolean other, boolean hidden) {
    public static final Disclosure AS_WRITTEN = new Disclosure(true, false);
}
