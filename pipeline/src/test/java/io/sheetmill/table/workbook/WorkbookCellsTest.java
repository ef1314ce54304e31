package io.sheetmill.table.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.problem.Problem;
import io.sheetmill.table.Row;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.detect.Tables;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What cells hold besides their text, alike in the three file formats. */
class WorkbookCellsTest {
    @TempDir
    Path folder;

    private final List<Problem> problems = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void boldAndItalicWordsAreKeptButNotTheStyleOfACell(String kind) throws IOException {
        Path file = kind.equals("ods")
                ? ods("""
                        <style name="B" family="text"><text-properties font-weight="bold"/></style>
                        <style name="I" family="text"><text-properties font-weight="normal" font-style="italic"/></style>
                        <style name="heavy" family="table-cell"><text-properties font-weight="700"/></style>
                        <style name="c" family="table-cell" parent-style-name="heavy"/>""", """
                        <table-column/><table-column number-columns-repeated="3" default-cell-style-name="c"/><table-row>
                        <table-cell><p>a</p><p><span style-name="B">b</span>c</p></table-cell>
                        <table-cell><p>ab<span style-name="I">c</span></p></table-cell>
                        <table-cell><p>ab<span style-name="B">c</span></p></table-cell>
                        <table-cell><p>abc</p></table-cell></table-row>""")
                : SampleWorkbooks.excel(folder, kind, book -> {
                    Font bold = book.createFont();
                    bold.setBold(true);
                    Font italic = book.createFont();
                    italic.setItalic(true);
                    Sheet sheet = SampleWorkbooks.sheet(book, "Cards", "a\r\nbc,abc,abc,abc");
                    for (Cell cell : sheet.getRow(0)) {
                        int column = cell.getColumnIndex();
                        RichTextString text = book.getCreationHelper().createRichTextString(cell.getStringCellValue());
                        if (column == 0) {
                            text.applyFont(3, 4, bold);
                        } else {
                            cell.setCellStyle(book.createCellStyle());
                            cell.getCellStyle().setFont(bold);
                        }
                        if (column == 1 || column == 2) {
                            text.applyFont(2, 3, column == 1 ? italic : bold);
                        }
                        cell.setCellValue(text);
                    }
                });
        Row row = open(file).open().next();
        assertThat(row.cells()).containsExactly("a\nbc", "abc", "abc", "abc");
        assertThat(row.emphases())
                .containsExactly(
                        new Row.Emphasis(0, 2, 3, true, false),
                        new Row.Emphasis(1, 0, 2, true, false),
                        new Row.Emphasis(1, 2, 3, false, true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void mergedCellsFillTheRowsThatHaveCellsOfTheirOwn(String kind) throws IOException {
        Path file = kind.equals("ods")
                ? ods("", """
                        <table-row><table-cell number-rows-spanned="2" number-columns-spanned="2"><p>Title</p></table-cell>
                        <covered-table-cell><p>covered</p></covered-table-cell></table-row><table-row/>
                        <table-row><table-cell><p>Fox</p></table-cell>
                        <table-cell number-rows-spanned="2"><p>Wild</p></table-cell></table-row>
                        <table-row><table-cell><p>Owl</p></table-cell><covered-table-cell/></table-row>
                        <table-row><table-cell><p>Cat</p></table-cell></table-row>""")
                : SampleWorkbooks.excel(folder, kind, book -> {
                    Sheet sheet = SampleWorkbooks.sheet(book, "Cards", "Title,covered", "", "Fox,Wild", "Owl", "Cat");
                    sheet.addMergedRegion(CellRangeAddress.valueOf("B3:B4"));
                    sheet.addMergedRegion(CellRangeAddress.valueOf("A1:B2"));
                });
        assertThat(SampleWorkbooks.cells(open(file)))
                .containsExactly(
                        List.of("Title"), List.of(), List.of("Fox", "Wild"), List.of("Owl", "Wild"), List.of("Cat"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void faultsAndHiddenCellsAreReportedOnce(String kind) throws IOException {
        Path file = kind.equals("ods")
                ? ods("", """
                        <table-column visibility="collapse"/><table-row><table-cell><p>Fox</p></table-cell>
                        <table-cell formula="of:=NA()"><p>#N/A</p></table-cell><table-cell formula="of:=2*2"/></table-row>
                        <table-row visibility="filter"><table-cell><p>#N/A</p></table-cell></table-row>
                        <table-row visibility="collapse" number-rows-repeated="9"/>""")
                : SampleWorkbooks.excel(folder, kind, book -> {
                    Sheet sheet = SampleWorkbooks.sheet(book, "Cards", "Fox", "#N/A", "");
                    sheet.getRow(0).createCell(1).setCellErrorValue(FormulaError.NA.getCode());
                    sheet.getRow(0).createCell(2).setCellFormula("2*2");
                    sheet.getRow(1).setZeroHeight(true);
                    sheet.getRow(2).setZeroHeight(true);
                    sheet.setColumnHidden(0, true);
                });
        Table table = open(file);
        assertThat(SampleWorkbooks.cells(table)).hasSize(2).isEqualTo(SampleWorkbooks.cells(table));
        assertThat(problems)
                .map(Problem::toString)
                .satisfiesExactly(
                        error -> assertThat(error).contains("Cards!B1: warning", "#N/A"),
                        formula -> assertThat(formula).contains("Cards!C1: warning", "formula", "recalculate"),
                        row -> assertThat(row).contains("Cards!2: note: this row is hidden"),
                        column -> assertThat(column).contains("Cards!A1: note: this column is hidden"));
    }

    @Test
    void anOdsStyleIsBoldForOneKindOfScript() throws IOException {
        Path file = ods("<style name='B' family='text'><text-properties font-weight-asian='bold'/></style>", """
                <table-row><table-cell><p><span style-name="B">a</span> <span style-name="B">狐</span></p></table-cell></table-row>""");
        assertThat(open(file).open().next().emphases()).containsExactly(new Row.Emphasis(0, 2, 3, true, false));
    }

    @Test
    void aFormulaMayComeToNothingOrToZero() throws IOException {
        String sheet = "<w><sheetData><row><c t='str'><f>A2</f><v/></c><c><f>1-1</f><v>0</v></c></row></sheetData></w>";
        Path file = SampleWorkbooks.with(folder, "deck.xlsx", "xl/worksheets/sheet2.xml", sheet);
        assertThat(SampleWorkbooks.cells(open(file))).containsExactly(List.of("0"));
        assertThat(problems).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void aFormatThatCannotBeShownIsAWarning(String kind) throws IOException {
        Path file = SampleWorkbooks.excel(folder, kind, book -> {
            Cell cell = book.createSheet("Cards").createRow(0).createCell(0);
            cell.setCellValue(1e9);
            cell.setCellStyle(book.createCellStyle());
            cell.getCellStyle().setDataFormat(book.createDataFormat().getFormat("yyyy"));
        });
        assertThat(SampleWorkbooks.cells(open(file))).containsExactly(List.of("1000000000"));
        assertThat(problems).singleElement().asString().contains("Cards!A1: warning", "\"yyyy\"");
    }

    @Test
    void anXlsWithTheDefaultPasswordOpens() throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword(Decryptor.DEFAULT_PASSWORD);
        Path file;
        try {
            file = SampleWorkbooks.excel(folder, "xls", book -> {
                SampleWorkbooks.sheet(book, "Long", "x".repeat(20_000));
                SampleWorkbooks.sheet(book, "Cards", "name", "Fox");
            });
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertThat(SampleWorkbooks.cells(SampleWorkbooks.open(file, "Cards")))
                .containsExactly(List.of("name"), List.of("Fox"));
    }

    @Test
    void anXlsxOpensOnlyWithTheDefaultPassword() throws IOException, GeneralSecurityException {
        assertThat(SampleWorkbooks.cells(SampleWorkbooks.open(encrypted(Decryptor.DEFAULT_PASSWORD), "Tokens")))
                .endsWith(List.of("coin"));
        assertThatThrownBy(() -> open(encrypted("sesame"))).hasMessageContaining("protected by a password");
    }

    @Test
    void entriesThatAreNoWorksheetsDoNoHarm() throws IOException {
        Path file = SampleWorkbooks.with(folder, "deck.xlsx", "xl/workbook.xml", """
                <workbook><sheet name="Module1" id=""/><sheet name="Gone" state="veryHidden" id="rId99"/>
                <sheet name="Cards" id="rId3"/></workbook>""");
        assertThat(open(file).visibleSheets()).extracting(Table::sheetName).containsExactly("Cards");
    }

    private Path encrypted(String password) throws IOException, GeneralSecurityException {
        Path file = folder.resolve("locked.xlsx");
        EncryptionInfo encryption = new EncryptionInfo(EncryptionMode.agile);
        encryption.getEncryptor().confirmPassword(password);
        try (POIFSFileSystem container = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(file)) {
            try (OutputStream plain = encryption.getEncryptor().getDataStream(container)) {
                Files.copy(SampleWorkbooks.SAMPLES.resolve("deck.xlsx"), plain);
            }
            container.writeFilesystem(out);
        }
        return file;
    }

    private Path ods(String styles, String rows) throws IOException {
        return SampleWorkbooks.with(
                folder, "deck.ods", "content.xml", "<d>" + styles + "<table name='Cards'>" + rows + "</table></d>");
    }

    private Table open(Path file) {
        return Tables.open(file.toString(), TableOptions.DETECT, problems::add);
    }
}
