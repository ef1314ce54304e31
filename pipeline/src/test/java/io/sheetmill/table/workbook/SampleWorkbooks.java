package io.sheetmill.table.workbook;

import io.sheetmill.table.Row;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.detect.Tables;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The sample deck in its forms, and variations on it. */
final class SampleWorkbooks {
    static final Path SAMPLES = Path.of("src/test/resources/io/sheetmill/table/workbook");

    private SampleWorkbooks() {}

    static Table open(Path file, String worksheet) {
        return Tables.open(
                file.toString(),
                new TableOptions(null, null, Stream.ofNullable(worksheet).toList(), null),
                problem -> {});
    }

    static List<List<String>> cells(Table table) {
        return table.open().stream().map(Row::cells).toList();
    }

    /** Copies a sample, and replaces one of its parts. */
    static Path with(Path folder, String sample, String part, String content) throws IOException {
        Path copy = Files.write(folder.resolve(sample), Files.readAllBytes(SAMPLES.resolve(sample)));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath(part), content);
        }
        return copy;
    }

    /** Writes a workbook of the {@code kind} xlsx or xls. */
    static Path excel(Path folder, String kind, Consumer<Workbook> content) throws IOException {
        Path file = folder.resolve("book." + kind);
        try (Workbook book = kind.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            content.accept(book);
            book.write(out);
        }
        return file;
    }

    /** Adds a sheet of texts, with commas between the cells of a row. */
    static Sheet sheet(Workbook book, String name, String... rows) {
        Sheet sheet = book.createSheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            sheet.createRow(row);
            for (int column = 0; column < cells.length; column++) {
                if (!cells[column].isEmpty()) {
                    sheet.getRow(row).createCell(column).setCellValue(cells[column]);
                }
            }
        }
        return sheet;
    }

    static Table ods(Path folder, String rows) throws IOException {
        return open(with(folder, "deck.ods", "content.xml", "<d><table name='Cards'>" + rows + "</table></d>"), null);
    }

    static Table xlsx(Path folder, String rows) throws IOException {
        String sheet = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
        return open(with(folder, "deck.xlsx", "xl/worksheets/sheet2.xml", sheet), null);
    }
}
