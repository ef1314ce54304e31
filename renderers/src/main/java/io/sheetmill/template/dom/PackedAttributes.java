package io.sheetmill.template.dom;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An element's attributes with all their values in one string. That needs less than half the heap of a plain map, but
 * copies a value whenever it is read. Immutable.
 */
final class PackedAttributes extends AbstractMap<String, String> {
    /** XML allows this character nowhere. */
    private static final String SEPARATOR = "\0";

    private final List<String> names;
    private final String joinedValues;

    /** Takes the values in the order of {@code names}, a list which many elements can share. */
    PackedAttributes(List<String> names, Iterable<String> values) {
        this.names = names;
        this.joinedValues = String.join(SEPARATOR, values);
    }

    @Override
    public @Nullable String get(Object name) {
        int index = names.indexOf(name);
        if (index < 0) {
            return null;
        }
        int start = 0;
        for (int i = 0; i < index; i++) {
            start = joinedValues.indexOf(SEPARATOR, start) + 1;
        }
        int end = joinedValues.indexOf(SEPARATOR, start);
        return joinedValues.substring(start, end < 0 ? joinedValues.length() : end);
    }

    @Override
    public boolean containsKey(Object name) {
        return names.contains(name);
    }

    @Override
    public int size() {
        return names.size();
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        String[] values = joinedValues.split(SEPARATOR, -1);
        Map<String, String> unpacked = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            unpacked.put(names.get(i), values[i]);
        }
        return unpacked.entrySet();
    }
}
