package io.sheetmill.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.problem.Limit;
import io.sheetmill.table.detect.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    @TempDir
    Path folder;

    @Test
    void takesLateKeysIntoTheHeaderAndValuesAsTyped() throws IOException {
        Table table = save("""
                [{"a": 1.50, "b": null},
                 {},

                 {"c": [1e3, {"d": "x"}], "a": true,
                  "b": "1\\r\\n2"}]
                """);
        assertThat(TablesTest.cells(table))
                .containsExactly(
                        List.of("a", "b", "c"),
                        List.of("1.50"),
                        List.of(),
                        List.of("true", "1\n2", "[1e3,{\"d\":\"x\"}]"));
        assertThat(TablesTest.rows(table))
                .extracting(row -> row.origin().line())
                .containsExactly(0, 1, 2, 4);
    }

    @Test
    void findsNoRowsInAnEmptyArray() throws IOException {
        assertThat(TablesTest.cells(save("[ ]"))).isEmpty();
    }

    @Test
    void leavesAHeaderInBracesToCsv() throws IOException {
        assertThat(TablesTest.cells(save("{a},[b]"))).containsExactly(List.of("{a}", "[b]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"a": 1 "b": 2}  | this is not valid JSON, near character 9 of the line
            {"a": "open      | the JSON ends too early
            [{"a": 1},       | the JSON ends too early
            7                | a row has to be a JSON object
            [[1]]            | a row has to be a JSON object
            {"a": 1, "a": 2} | the key "a" comes twice in one object
            """)
    void namesTheLineAtFault(String second, String message) {
        assertThatThrownBy(() -> save("{\"a\": 0}\n" + second)).hasMessageContaining("t:2: error: " + message);
    }

    @Test
    void readsUpToItsLimits() throws IOException {
        String cell = "x".repeat((int) Limit.CELL_SIZE.most());
        assertThat(TablesTest.cells(save("{\"a\":\"" + cell + "\"}"))
                        .get(1)
                        .get(0)
                        .length())
                .isEqualTo(cell.length());
        assertThatThrownBy(() -> save("{\"a\":\"x" + cell + "\"}")).hasMessageContaining("limit \"cell size\"");
        assertThatThrownBy(() -> save("{\"a\":" + "[".repeat(300))).hasMessageContaining("limit \"nesting\"");
        String keys = IntStream.rangeClosed(0, (int) Limit.COLUMNS.most())
                .mapToObj(key -> "{\"" + key + "\":1}\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> save(keys)).hasMessageContaining("limit \"columns\"");
    }

    private Table save(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("t"), text);
        return Tables.open(file.toString(), TableOptions.DETECT, problem -> {});
    }
}
