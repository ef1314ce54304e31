package io.sheetmill.format.records;

import java.util.List;

/**
 * Whether a catalogue's section of properties lists those that its template keeps out of the records.
 *
 * @param other those named by {@code _OTHER}
 * @param hidden those named by {@code _HIDE}
 * @param hiddenColumns the names of columns that are left out whatever the template says
 */
public record PropertyVisibility(boolean other, boolean hidden, List<String> hiddenColumns) {
    public static PropertyVisibility asWrittenWithout(List<String> hiddenColumns) {
        return new PropertyVisibility(true, false, hiddenColumns);
    }
}
