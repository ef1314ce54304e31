package io.sheetmill.table.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.cli.Run;
import io.sheetmill.problem.Origin;
import io.sheetmill.table.Table;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"deck.xlsx,de-DE", "deck.xlsm,ar-EG", "deck.xls,tr-TR", "deck.ods,de-DE"})
    void showsWhatItsCsvShowsInAnyLocaleAndUnderAnyName(String sample, String locale) throws IOException {
        List<List<String>> expected =
                SampleWorkbooks.cells(SampleWorkbooks.open(SampleWorkbooks.SAMPLES.resolve("deck.csv"), null));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            Table table = SampleWorkbooks.open(
                    Files.copy(SampleWorkbooks.SAMPLES.resolve(sample), folder.resolve("deck.csv")), null);
            assertThat(SampleWorkbooks.cells(table))
                    .hasSize(8)
                    .isEqualTo(expected)
                    .isEqualTo(SampleWorkbooks.cells(table));
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"deck.xlsx", "deck.xlsm", "deck.xls", "deck.ods"})
    void printsTheSameBytesAsItsCsv(String sample) throws IOException {
        assertThat(render(SampleWorkbooks.SAMPLES.resolve(sample)))
                .isEqualTo(render(SampleWorkbooks.SAMPLES.resolve("deck.csv")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"deck.xlsx", "deck.xls", "deck.ods"})
    void sheetsAreListedAndChosenByName(String sample) {
        Path file = SampleWorkbooks.SAMPLES.resolve(sample);
        List<Table> sheets = SampleWorkbooks.open(file, null).visibleSheets();
        assertThat(sheets).extracting(Table::sheetName).containsExactly("Cards", "Tokens");
        assertThat(SampleWorkbooks.cells(sheets.get(1))).containsExactly(List.of("name"), List.of("coin"));
        assertThat(SampleWorkbooks.cells(SampleWorkbooks.open(file, "notes"))).containsExactly(List.of("secret"));
        Origin origin = sheets.get(0).open().next().originOf(27);
        assertThat(origin).hasToString(file + ":Cards!AB1");
        assertThat(origin.lineName()).isEqualTo("row 1");
    }

    @Test
    void comesFromStandardInputToo() throws IOException {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(Files.readAllBytes(SampleWorkbooks.SAMPLES.resolve("deck.xlsx"))));
        try {
            assertThat(SampleWorkbooks.cells(SampleWorkbooks.open(Path.of("-"), "Tokens")))
                    .endsWith(List.of("coin"));
        } finally {
            System.setIn(before);
        }
    }

    @Test
    void theOptionExplainsItsMistakes() throws IOException {
        assertThat(run(SampleWorkbooks.SAMPLES.resolve("deck.ods"), "--worksheet=Tokns")
                        .err())
                .contains("deck.ods", "no worksheet \"Tokns\"", "did you mean \"Tokens\"? The worksheets are", "Cards");
        assertThat(run(SampleWorkbooks.SAMPLES.resolve("deck.csv"), "--worksheet=Cards")
                        .err())
                .contains("this is not a workbook, so it has no worksheets", "leave out --worksheet");
    }

    @Test
    void xlsxMayHaveInlineTextsAndNoPositions() throws IOException {
        Table table = SampleWorkbooks.xlsx(folder, """
                <row><c t="inlineStr"><is><r><t>a_x000D_</t></r><r><t>b</t></r><rPh><t>no</t></rPh></is></c>
                <c><v>0.30000000000000004</v></c><c t="d"><v>1900-01-05</v></c></row>
                <row r="3"><c r="B3" t="b"><v>0</v></c></row>""");
        assertThat(SampleWorkbooks.cells(table))
                .containsExactly(List.of("a\nb", "0.3", "5"), List.of(), List.of("", "FALSE"));
    }

    @Test
    void xlsMayHaveManyTextsAndCountFrom1904() throws IOException {
        Path file = folder.resolve("long.xls");
        List<List<String>> expected = new ArrayList<>(List.of(List.of("1/2/1904", "ab")));
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            ((DateWindow1904Record) book.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                    .setWindowing((short) 1);
            Sheet sheet = book.createSheet();
            Cell date = sheet.createRow(0).createCell(0);
            date.setCellValue(1);
            date.setCellStyle(book.createCellStyle());
            date.getCellStyle().setDataFormat((short) 14);
            Cell formula = sheet.getRow(0).createCell(1);
            formula.setCellFormula("LOWER(\"AB\")");
            formula.setCellValue("ab");
            for (int row = 1; row < 3000; row++) {
                String text = (row % 2 == 0 ? "é" : "狐").repeat(row % 500 == 0 ? 20_000 : row % 40) + row;
                sheet.createRow(row).createCell(0).setCellValue(text);
                expected.add(List.of(text));
            }
            book.write(file.toFile());
        }
        assertThat(SampleWorkbooks.cells(SampleWorkbooks.open(file, null))).isEqualTo(expected);
    }

    @Test
    void odsRepeatsCostOnlyWhatTheyShow() throws IOException {
        Table table = SampleWorkbooks.ods(folder, """
                <table-row number-rows-repeated="2"><table-cell number-columns-repeated="2">
                <annotation><p>no</p></annotation><p>a<tab/>b</p></table-cell>
                <table-cell number-columns-repeated="2000000000"/></table-row>
                <table-row number-rows-repeated="2000000000"><table-cell/></table-row>""");
        assertThat(SampleWorkbooks.cells(table)).containsExactly(List.of("a\tb", "a\tb"), List.of("a\tb", "a\tb"));
    }

    private byte[] render(Path table) throws IOException {
        Run run = run(table, "--on-error=halt");
        assertThat(run.status()).as(run.err()).isZero();
        return Files.readAllBytes(folder.resolve("deck.pdf"));
    }

    private Run run(Path table, String option) throws IOException {
        Path template = Files.writeString(folder.resolve("card.svg"), """
                <svg xmlns="http://www.w3.org/2000/svg" width="200" height="100">
                <text id="name" y="20">N</text><text id="cost" y="40">C</text><text id="note" y="60">T</text></svg>""");
        return Run.of("render", table, "-t", template, "-o", folder.resolve("deck.pdf"), option);
    }
}
