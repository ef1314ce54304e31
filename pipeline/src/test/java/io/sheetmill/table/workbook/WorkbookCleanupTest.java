package io.sheetmill.table.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.table.Table;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.detect.Tables;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What reading a workbook leaves in a process that goes on. */
class WorkbookCleanupTest {
    @TempDir
    Path folder;

    /** Returns what this process's open temporary files lead to. */
    private static List<String> scratchFiles() throws IOException {
        List<String> files = new ArrayList<>();
        for (File entry : Objects.requireNonNull(new File("/proc/self/fd").listFiles())) {
            try {
                files.add(Files.readSymbolicLink(entry.toPath()).toString());
            } catch (java.nio.file.NoSuchFileException closedMeanwhile) {
                // The listing's own descriptor is one such.
            }
        }
        files.removeIf(name -> !name.matches(".*/sheetmill-\\d+\\.tmp.*"));
        return files;
    }

    @ParameterizedTest
    @ValueSource(strings = {"deck.xlsx", "deck.xls", "deck.ods"})
    @EnabledOnOs(OS.LINUX)
    void aPipedWorkbookIsKeptInFilesWithoutNamesUntilItIsClosed(String sample) throws IOException {
        List<List<String>> expected =
                SampleWorkbooks.cells(SampleWorkbooks.open(SampleWorkbooks.SAMPLES.resolve(sample), null));
        List<String> before = scratchFiles();
        InputStream real = System.in;
        try (InputStream pipe = Files.newInputStream(SampleWorkbooks.SAMPLES.resolve(sample))) {
            System.setIn(pipe);
            try (Table table = Tables.open("-", TableOptions.DETECT, problem -> {})) {
                assertThat(SampleWorkbooks.cells(table)).isEqualTo(expected);
                assertThat(scratchFiles())
                        .filteredOn(name -> !before.contains(name))
                        .hasSize(2)
                        .allMatch(name -> name.endsWith("(deleted)"));
            }
        } finally {
            System.setIn(real);
        }
        assertThat(before).containsAll(scratchFiles());
    }

    @Test
    void aRepetitiveSheetIsReadWithoutLoweringPoisGuardForOthers() throws IOException {
        assertThat(SampleWorkbooks.cells(SampleWorkbooks.xlsx(folder, "<row><c><v>1</v></c></row>".repeat(20_000))))
                .hasSize(20_000);
        assertThat(ZipSecureFile.getMinInflateRatio()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/xl/workbook.xml", "XL/Workbook.xml", "./docProps/../xl/workbook.xml"})
    void aLinkMayBeSpeltInManyWays(String target) throws IOException {
        String links =
                "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='" + target + "'/></Relationships>";
        assertThat(SampleWorkbooks.cells(
                        SampleWorkbooks.open(SampleWorkbooks.with(folder, "deck.xlsx", "_rels/.rels", links), null)))
                .isEqualTo(SampleWorkbooks.cells(
                        SampleWorkbooks.open(SampleWorkbooks.SAMPLES.resolve("deck.xlsx"), null)));
    }

    @Test
    void anotherKindOfDocumentIsToldByItsType() throws IOException {
        String types = "<Types><Override PartName='/xl/workbook.xml' ContentType='wordprocessingml.main+xml'/></Types>";
        Path file = SampleWorkbooks.with(folder, "deck.xlsx", "[Content_Types].xml", types);
        assertThatThrownBy(() -> SampleWorkbooks.open(file, null)).hasMessageContaining("no workbook of a known form");
    }
}
