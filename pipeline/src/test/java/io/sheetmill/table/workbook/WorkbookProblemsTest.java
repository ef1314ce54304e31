package io.sheetmill.table.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookProblemsTest {
    private static final String LOCKED = "the workbook is protected by a password";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"deck.xlsx", "deck.xls", "deck.ods"})
    void halfAFileIsDamaged(String sample) throws IOException {
        byte[] whole = Files.readAllBytes(SampleWorkbooks.SAMPLES.resolve(sample));
        Path half = Files.write(folder.resolve(sample), Arrays.copyOf(whole, whole.length / 2));
        assertThatThrownBy(() -> SampleWorkbooks.cells(SampleWorkbooks.open(half, null)))
                .hasMessageContainingAll(sample, "the workbook is damaged or incomplete", "save it again");
    }

    @Test
    void aDamagedCellIsNamed() {
        assertThatThrownBy(() -> SampleWorkbooks.cells(
                        SampleWorkbooks.xlsx(folder, "<row r='14'><c r='C14' t='s'><v>999</v></c></row>")))
                .hasMessageContainingAll("deck.xlsx:Cards!C14", "damaged");
    }

    @ParameterizedTest
    @CsvSource({"EncryptedPackage," + LOCKED, "WordDocument,no workbook of a known form"})
    void aCompoundFileIsToldByItsStreams(String stream, String message) throws IOException {
        Path file = folder.resolve("deck.xlsx");
        try (POIFSFileSystem container = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(file)) {
            container.createDocument(new ByteArrayInputStream(new byte[8]), stream);
            container.writeFilesystem(out);
        }
        assertThatThrownBy(() -> SampleWorkbooks.open(file, null)).hasMessageContainingAll("deck.xlsx", message);
    }

    @Test
    void aPasswordIsNamed() throws IOException {
        Path xls = folder.resolve("deck.xls");
        Biff8EncryptionKey.setCurrentUserPassword("sesame");
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            book.createSheet();
            book.write(xls.toFile());
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        Path ods = SampleWorkbooks.with(folder, "deck.ods", "META-INF/manifest.xml", "<m><encryption-data/></m>");
        for (Path file : List.of(xls, ods)) {
            assertThatThrownBy(() -> SampleWorkbooks.open(file, null))
                    .hasMessageContainingAll(LOCKED, "save a copy without");
        }
    }

    @Test
    void someSheetMustBeVisible() throws IOException {
        Path file = SampleWorkbooks.with(folder, "deck.ods", "content.xml", "<d/>");
        assertThatThrownBy(() -> SampleWorkbooks.open(file, null))
                .hasMessageContainingAll("no visible worksheet", "--worksheet");
    }

    @Test
    void cellsAndColumnsHaveLimits() throws IOException {
        String spaces = "<table-row><table-cell><p><s c='%s'/></p></table-cell></table-row>";
        assertThat(SampleWorkbooks.cells(SampleWorkbooks.ods(folder, spaces.formatted(4_000_000)))
                        .get(0)
                        .get(0))
                .hasSize(4_000_000);
        assertThatThrownBy(() -> SampleWorkbooks.cells(SampleWorkbooks.ods(folder, spaces.formatted(4_000_001))))
                .hasMessageContainingAll("Cards!A1", "over the limit \"cell size\"");
        assertThat(SampleWorkbooks.cells(
                                SampleWorkbooks.xlsx(folder, "<row><c><v>1</v></c><c r='XFD1'><v>1</v></c></row>"))
                        .get(0))
                .hasSize(16_384);
        assertThatThrownBy(() ->
                        SampleWorkbooks.cells(SampleWorkbooks.xlsx(folder, "<row><c r='XFE1'><v>1</v></c></row>")))
                .hasMessageContainingAll("Cards!1", "over the limit \"columns\"");
    }

    @Test
    void repeatsCountTowardsTheSize() {
        String rows =
                "<table-row number-rows-repeated='1000000'><table-cell number-columns-repeated='999' value='1'/></table-row>";
        assertThatThrownBy(() -> SampleWorkbooks.cells(SampleWorkbooks.ods(folder, rows)))
                .hasMessageContainingAll("Cards!1", "over the limit \"workbook size\"", "save the sheet as CSV");
    }

    @ParameterizedTest
    @CsvSource({"500000001,bytes when unpacked", "1,damaged"})
    void theStatedSizeIsBoundedAndChecked(int size, String message) throws IOException {
        byte[] zip = Files.readAllBytes(SampleWorkbooks.SAMPLES.resolve("deck.xlsx"));
        int lastEntry = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(lastEntry + 24, size);
        Path file = Files.write(folder.resolve("deck.xlsx"), zip);
        assertThatThrownBy(() -> SampleWorkbooks.open(file, null)).hasMessageContaining(message);
    }
}
