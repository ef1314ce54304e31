package io.sheetmill.files;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The folders that a job may read from, as {@code --confine} sets them. Whatever opens or lists a path that an input
 * names asks here first. Symbolic links are followed, and a missing file outside is refused in the same words as one
 * that exists. Immutable.
 */
public final class Confinement {
    /** Allows every read. */
    public static final Confinement NONE = new Confinement(List.of(), path -> {});

    private final List<AllowedFolders> rules;

    private final Consumer<Path> watcher;

    private Confinement(List<AllowedFolders> rules, Consumer<Path> watcher) {
        this.watcher = watcher;
        this.rules = rules;
    }

    /**
     * Allows only what this does, and is also below one of {@code folders}.
     *
     * @param name what a refused file is said to lie outside
     * @param hint what to do about such a file
     */
    public Confinement within(List<Path> folders, String name, String hint) {
        List<AllowedFolders> all = new ArrayList<>(rules);
        all.add(new AllowedFolders(folders.stream().map(RealPaths::of).toList(), name, hint));
        return new Confinement(List.copyOf(all), watcher);
    }

    /** Allows what this does, and tells {@code other} of every path that it is asked about, on the asking thread. */
    public Confinement watchedBy(Consumer<Path> other) {
        return new Confinement(rules, other);
    }

    /** Tells the watcher of a path whose mere existence matters. */
    public void notice(Path path) {
        watcher.accept(path);
    }

    public boolean allows(Path path) {
        return ruleAgainst(path) == null;
    }

    /**
     * Refuses a path that is not allowed.
     *
     * @param what the kind of file, such as "picture"
     * @param name the path as the user wrote it
     * @throws ProblemException without a place
     */
    public void check(Path path, String what, String name) {
        AllowedFolders rule = ruleAgainst(path);
        if (rule != null) {
            throw new ProblemException(what + " " + Problem.quote(name) + " lies outside " + rule.name, rule.hint);
        }
    }

    private @Nullable AllowedFolders ruleAgainst(Path path) {
        notice(path);
        if (rules.isEmpty()) {
            return null;
        }
        Path real = RealPaths.of(path);
        for (AllowedFolders rule : rules) {
            if (rule.folders.stream().noneMatch(real::startsWith)) {
                return rule;
            }
        }
        return null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Confinement confinement && rules.equals(confinement.rules);
    }

    @Override
    public int hashCode() {
        return rules.hashCode();
    }

    private record AllowedFolders(List<Path> folders, String name, String hint) {}
}
