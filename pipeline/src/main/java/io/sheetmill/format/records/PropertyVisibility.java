package io.sheetmill.format.records;

/**
 * Whether a catalogue's section of properties lists those that its template keeps out of the records.
 *
 * @param other those named by {@code _OTHER}
 * @param hidden those named by {@code _HIDE}
 */
public record PropertyVisibility(boolean other, boolean hidden) {
    public static final PropertyVisibility AS_WRITTEN = new PropertyVisibility(true, false);
}
