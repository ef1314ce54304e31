package io.sheetmill.files;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Finds the files that inputs name, in a list of folders and within a {@link Confinement}. */
public record FileFinder(List<Path> folders, Confinement confinement) {
    /** Makes a finder that tries {@code folders} in order, and never finds or suggests anything outside {@code confinement}. */
    public FileFinder {
        folders = folders.stream().distinct().filter(confinement::allows).toList();
    }

    /** Returns a finder that tries {@code folder} before the others. */
    public FileFinder first(Path folder) {
        List<Path> all = new ArrayList<>(folders);
        all.add(0, folder);
        return new FileFinder(all, confinement);
    }

    /**
     * Finds a file by its path or its {@code file:} URL, as written on any system. One that differs only in letter case
     * is taken with a warning. A path from another computer is sought by its last names, with a note.
     *
     * @param what the kind of file, for messages, such as "picture"
     * @throws ProblemException without a place, if there is no such file, or it may not be read
     */
    public Path find(String name, String what, Problems problems) {
        if (FileReferences.isRemote(name)) {
            return byItsName(name, what, problems)
                    .orElseThrow(() -> new ProblemException(
                            what + " " + Problem.quote(name) + " is on the network, and only local files are read",
                            "download it, and name the copy"));
        }
        List<Path> paths = FileReferences.readings(name);
        Optional<Path> exact = exactly(paths);
        if (exact.isPresent()) {
            return exact.get();
        }
        SimilarFile otherCase = search(paths, SimilarFile.Search::inOtherCase).orElse(null);
        if (otherCase != null) {
            problems.warn(
                    Origin.NOWHERE,
                    what + " " + Problem.quote(name) + " is spelt " + Problem.quote(otherCase.name()) + " on disk",
                    "use the same letter case as the file");
            return otherCase.file();
        }
        return byItsName(name, what, problems).orElseThrow(() -> notFound(name, what, paths));
    }

    /** Tells whether there is a file of exactly this name, which may be read. */
    public boolean has(String name) {
        return !FileReferences.isRemote(name)
                && exactly(FileReferences.readings(name)).isPresent();
    }

    private Optional<Path> exactly(List<Path> paths) {
        for (Path folder : folders) {
            for (Path path : paths) {
                Path file = folder.resolve(path);
                if (confinement.allows(file) && Files.isRegularFile(file)) {
                    return Optional.of(file);
                }
            }
        }
        return Optional.empty();
    }

    /** Looks for a file that was linked on another computer, by as much of the end of its path as fits. */
    private Optional<Path> byItsName(String name, String what, Problems problems) {
        Optional<Path> found = exactly(FileReferences.endingsOf(name));
        found.ifPresent(file -> problems.report(Problem.note(
                Origin.NOWHERE,
                what + " " + Problem.quote(name) + " is not there, so " + Problem.quote(file) + " is used",
                "")));
        return found;
    }

    private Optional<SimilarFile> search(
            List<Path> paths, BiFunction<SimilarFile.Search, Path, Optional<SimilarFile>> finder) {
        return folders.stream()
                .map(folder -> new SimilarFile.Search(folder, confinement))
                .flatMap(search -> paths.stream().flatMap(path -> finder.apply(search, path).stream()))
                .findFirst();
    }

    private ProblemException notFound(String name, String what, List<Path> paths) {
        for (Path folder : folders) {
            paths.forEach(path -> confinement.check(folder.resolve(path), what, name));
        }
        String hint = search(paths, SimilarFile.Search::misspelt)
                .map(near -> Spelling.didYouMean(near.name()))
                .orElseGet(() -> whereItLooked(paths));
        return new ProblemException(what + " " + Problem.quote(name) + " not found", hint);
    }

    private String whereItLooked(List<Path> paths) {
        if (folders.isEmpty() || paths.stream().allMatch(Path::isAbsolute)) {
            return "check the path";
        }
        return "looked in "
                + Spelling.list(folders.stream()
                        .map(folder -> Problem.quote(folder.toString().isEmpty() ? "." : folder))
                        .toList());
    }
}
