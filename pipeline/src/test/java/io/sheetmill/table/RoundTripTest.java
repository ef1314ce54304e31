package io.sheetmill.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.table.detect.Tables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
    @Property(seed = "17", tries = 200)
    void anyTableReadsBackAsItWasWritten(
            @ForAll("tables") List<List<String>> rows,
            @ForAll("separators") char sign,
            @ForAll("ends") String lineEnd,
            @ForAll("encodings") String encoding,
            @ForAll boolean quotesAll)
            throws IOException {
        // Between tabs, such a cell can look like two whole rows with a quote in each, and is then refused.
        Assume.that(sign != '\t'
                || quotesAll
                || rows.stream().flatMap(List::stream).noneMatch(cell -> cell.contains("\t") && cell.contains("\n")));
        List<List<String>> table = new ArrayList<>(rows);
        table.add(0, List.of("first", "second"));
        StringBuilder text = new StringBuilder();
        for (List<String> row : table) {
            text.append(
                    row.stream().map(cell -> written(cell, sign, quotesAll)).collect(Collectors.joining("" + sign)));
            text.append(lineEnd);
        }
        TableBytes source = new TableBytes(
                new ByteArrayInputStream(text.toString().getBytes(Charset.forName(encoding))), "table", Path.of(""));

        TableOptions options = encoding.contains("UTF") ? TableOptions.DETECT : new TableOptions(encoding, null);
        assertThat(TablesTest.cells(Tables.open(source, options, problem -> {})))
                .isEqualTo(table);
    }

    private static String written(String cell, char sign, boolean quotesAll) {
        boolean needsQuotes = quotesAll || cell.indexOf(sign) >= 0 || cell.contains("\n") || cell.startsWith("\"");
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
    Arbitrary<String> encodings() {
        return Arbitraries.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "GB18030");
    }

    @Provide
    Arbitrary<String> ends() {
        return Arbitraries.of("\n", "\r\n", "\r");
    }
}
