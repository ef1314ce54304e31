package io.sheetmill;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** HotSpot says nothing of a pattern in {@code jit.json} that matches no method: jobs only get slower. */
class JitDirectivesTest {
    private static final Path DIRECTIVES = Path.of("src/main/archive/lib/jit.json");

    /** A quoted pattern that starts with our package, or with a wildcard in the place of any package. */
    private static final Pattern OURS = Pattern.compile("\"((?:io[/.]sheetmill|\\*)[^\"]*)\"");

    @Test
    void everyPatternOfOursMatchesAMethod() throws IOException {
        List<String> methods = methodsWithCode();
        List<String> patterns = OURS.matcher(Files.readString(DIRECTIVES))
                .results()
                .map(quoted -> quoted.group(1))
                .toList();

        assertThat(patterns).anyMatch(pattern -> pattern.startsWith("io/sheetmill/"));
        assertThat(patterns)
                .filteredOn(
                        pattern -> methods.stream().noneMatch(regexOf(pattern).asMatchPredicate()))
                .as("patterns in %s that match no method", DIRECTIVES)
                .isEmpty();
    }

    /** Names the methods of both modules as HotSpot does: {@code io/sheetmill/Outer$Inner.method}. */
    private static List<String> methodsWithCode() {
        return new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .withImportOption(location -> !location.contains("-tests.jar"))
                        .importPackages("io.sheetmill")
                        .stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> !method.getModifiers().contains(JavaModifier.ABSTRACT))
                        .map(method -> method.getOwner().getName().replace('.', '/') + "." + method.getName())
                        .toList();
    }

    private static Pattern regexOf(String pattern) {
        return Pattern.compile(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
    }
}
