package io.sheetmill.item;

import java.util.List;

/** An item's row: a value for each name. Names may be empty or repeated. */
public record Fields(List<String> names, List<String> values) {
    public static final Fields NONE = new Fields(List.of(), List.of());

    /** Returns the length of all values together. */
    public long characters() {
        long sum = 0;
        for (String value : values) {
            sum += value.length();
        }
        return sum;
    }

    /** Returns the value at {@code index}; a short row's missing ones are empty. */
    public String value(int index) {
        return index < values.size() ? values.get(index) : "";
    }
}
