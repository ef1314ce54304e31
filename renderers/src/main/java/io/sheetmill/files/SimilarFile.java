package io.sheetmill.files;

import io.sheetmill.problem.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A file whose name is nearly the one that was asked for.
 *
 * @param name how it should have been asked for
 */
record SimilarFile(Path file, String name) {
    /** A search from one folder, which lists only what {@code confinement} allows. */
    record Search(Path folder, Confinement confinement) {
        /** Looks for {@code path} with letter case and the composition of accents aside. */
        Optional<SimilarFile> inOtherCase(Path path) {
            return follow(path, (wanted, names) -> {
                String folded = folded(wanted);
                return names.stream()
                        .filter(name -> folded(name).equals(folded))
                        .findFirst();
            });
        }

        /** Looks for {@code path} with a few slips, or with another extension or none. */
        Optional<SimilarFile> misspelt(Path path) {
            return follow(
                    path,
                    (wanted, names) -> names.stream()
                            .filter(name -> stem(name).equalsIgnoreCase(stem(wanted)))
                            .findFirst()
                            .or(() -> Spelling.nearest(wanted, names)));
        }

        private Optional<SimilarFile> follow(Path path, BiFunction<String, List<String>, Optional<String>> standIn) {
            Path found = Objects.requireNonNullElse(path.getRoot(), Path.of(""));
            for (Path step : path) {
                Path parent = folder.resolve(found);
                Optional<String> name = Files.exists(parent.resolve(step))
                        ? Optional.of(step.toString())
                        : standIn.apply(step.toString(), confinement.allows(parent) ? namesIn(parent) : List.of());
                if (name.isEmpty()) {
                    return Optional.empty();
                }
                found = found.resolve(name.get());
            }
            return Optional.of(new SimilarFile(
                            folder.resolve(found), found.toString().replace('\\', '/')))
                    .filter(near -> Files.isRegularFile(near.file) && confinement.allows(near.file));
        }
    }

    /** Lists a folder in a fixed order. What cannot be listed has nothing to suggest. */
    private static List<String> namesIn(Path folder) {
        String[] names = folder.toAbsolutePath().toFile().list();
        return names == null ? List.of() : Arrays.stream(names).sorted().toList();
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}
