package io.sheetmill.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values that options have been given. Immutable. */
public final class Settings {
    /** Leaves every option at its default. */
    public static final Settings DEFAULTS = new Settings(Map.of());

    private final Map<Option<?>, Object> values;

    private Settings(Map<Option<?>, Object> values) {
        this.values = values;
    }

    /** Returns these settings with {@code value} in place of any that the option had. */
    public <T> Settings with(Option<T> option, T value) {
        Map<Option<?>, Object> changed = new HashMap<>(values);
        changed.put(option, value);
        return new Settings(changed);
    }

    /**
     * Returns these settings with one more use of an option, as a user writes it.
     *
     * @throws UsageException if the option cannot have that value
     */
    public <T> Settings plus(Option<T> option, String text) {
        T value = option.parse(text);
        return with(
                option,
                given(option).map(earlier -> option.merge(earlier, value)).orElse(value));
    }

    /** Returns the value that the option was given, if any. */
    @SuppressWarnings("unchecked") // Only with() adds to the map, and it pairs each option with a value of its type.
    public <T> Optional<T> given(Option<T> option) {
        return Optional.ofNullable((T) values.get(option));
    }

    /** Returns the value of an option that has a default. */
    public <T> T get(Option<T> option) {
        return given(option).or(option::defaultValue).orElseThrow();
    }

    /** Returns the values of a repeatable option, which may be none. */
    public <T> List<T> all(Option<List<T>> option) {
        return given(option).orElse(List.of());
    }
}
