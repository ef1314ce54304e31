package io.sheetmill.table.workbook;

import io.sheetmill.table.Row;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.detect.Tables;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The sample deck in its forms, and variations on it. */
final class SampleWorkbooks {
    static final Path SAMPLES = Path.of("src/test/resources/io/sheetmill/table/workbook");

    private SampleWorkbooks() {}

    static Table open(Path file, String worksheet) {
        return Tables.open(
                file.toString(),
                new TableOptions(
                        null,
                        null,
                        java.util.stream.Stream.ofNullable(worksheet).toList(),
                        null),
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

    static Table ods(Path folder, String rows) throws IOException {
        return open(with(folder, "deck.ods", "content.xml", "<d><table name='Cards'>" + rows + "</table></d>"), null);
    }

    static Table xlsx(Path folder, String rows) throws IOException {
        String sheet = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
        return open(with(folder, "deck.xlsx", "xl/worksheets/sheet2.xml", sheet), null);
    }
}
