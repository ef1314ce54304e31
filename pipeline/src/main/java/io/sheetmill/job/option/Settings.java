package io.sheetmill.job.option;

import io.sheetmill.sink.staging.OutputGuard;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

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
        return plusValue(option, option.parse(text));
    }

    /** Does the same for a value that has been parsed. */
    public <T> Settings plusValue(Option<T> option, T value) {
        return with(
                option,
                given(option).map(earlier -> option.merge(earlier, value)).orElse(value));
    }

    /** Returns these settings with one more that is told of every path before the job looks at it, and may refuse it. */
    public Settings watchedBy(Consumer<Path> watcher) {
        return with(
                Options.WATCHER,
                given(Options.WATCHER).map(first -> first.andThen(watcher)).orElse(watcher));
    }

    /** Does the same for the files that the job writes. */
    public Settings guardedBy(OutputGuard guard) {
        OutputGuard first = given(Options.GUARD).orElse(OutputGuard.NONE);
        return with(Options.GUARD, (file, realPath) -> {
            first.check(file, realPath);
            guard.check(file, realPath);
        });
    }

    /** Returns these settings as if the option had not been given. */
    public Settings without(Option<?> option) {
        Map<Option<?>, Object> changed = new HashMap<>(values);
        changed.remove(option);
        return new Settings(changed);
    }

    /** Returns these settings with an empty list for a repeatable option, which hides any that they are laid over. */
    public Settings withNone(Option<?> option) {
        if (!option.isRepeatable()) {
            throw new IllegalArgumentException(option + " is no list");
        }
        Map<Option<?>, Object> changed = new HashMap<>(values);
        changed.put(option, List.of());
        return new Settings(changed);
    }

    /** Returns these settings, and those of {@code defaults} for the options that these leave open. */
    public Settings over(Settings defaults) {
        Map<Option<?>, Object> both = new HashMap<>(defaults.values);
        both.putAll(values);
        return new Settings(both);
    }

    /** Returns these settings as they would be meant by someone whose working directory is {@code folder}. */
    public Settings within(Path folder) {
        Settings moved = this;
        for (Option<?> option : values.keySet()) {
            moved = moved.moved(option, folder);
        }
        return moved.with(Options.DIRECTORY, folder);
    }

    /** Returns the value that the option was given, if any. */
    @SuppressWarnings("unchecked") // Whatever adds to the map pairs each option with a value of its type.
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

    private <T> Settings moved(Option<T> option, Path folder) {
        return with(option, option.within(folder, given(option).orElseThrow()));
    }
}
