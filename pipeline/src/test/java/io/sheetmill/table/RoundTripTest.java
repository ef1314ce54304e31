package io.sheetmill.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
    @Property(seed = "17", tries = 200)
    void anyTableReadsBackAsItWasWritten(
            @ForAll("tables") List<List<String>> rows, @ForAll("separators") char sign, @ForAll("ends") String lineEnd)
            throws IOException {
        List<List<String>> table = new ArrayList<>(rows);
        table.add(0, List.of("first", "second"));
        StringBuilder text = new StringBuilder();
        for (List<String> row : table) {
            text.append(row.stream().map(cell -> written(cell, sign)).collect(Collectors.joining("" + sign)));
            text.append(lineEnd);
        }
        Source source = Source.spool(new ByteArrayInputStream(text.toString().getBytes(UTF_8)), "table");

        assertThat(TablesTest.cells(Tables.open(source, TableOptions.DETECT, problem -> {})))
                .isEqualTo(table);
    }

    private static String written(String cell, char sign) {
        boolean needsQuotes = cell.indexOf(sign) >= 0 || cell.contains("\n") || cell.startsWith("\"");
        return needsQuotes ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    @Provide
    Arbitrary<List<List<String>>> tables() {
        Arbitrary<String> cells = Arbitraries.strings()
                .withChars("aé語 ,;\t|\"\"\n#\\'")
                .ofMinLength(1)
                .ofMaxLength(6);
        return cells.list().ofMinSize(2).ofMaxSize(3).list().ofMaxSize(5);
    }

    @Provide
    Arbitrary<Character> separators() {
        return Arbitraries.of(',', ';', '\t', '|');
    }

    @Provide
    Arbitrary<String> ends() {
        return Arbitraries.of("\n", "\r\n", "\r");
    }
}
