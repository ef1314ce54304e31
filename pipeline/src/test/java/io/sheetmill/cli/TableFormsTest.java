package io.sheetmill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One deck, saved in every form, gives the same bytes. */
class TableFormsTest {
    private static final String CLEAN = "name,Qty,légende\nZoë,2,007\n#1,1,5\" tile\n";
    private static final String FIRST = "{\"name\":\"Zoë\",\"Qty\":2.0,\"légende\":\"007\"}";
    private static final String SECOND = "{\"légende\":\"5\\\" tile\",\"name\":\"#1\"}";
    private static final String TEMPLATE = """
            <svg xmlns="http://www.w3.org/2000/svg" width="90" height="40">
              <text id="name" y="15">name</text><text id="légende" y="35">text</text>
            </svg>
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> forms() {
        String semicolons = CLEAN.replace(',', ';');
        return Stream.of(
                form("byte order mark", "\uFEFF" + CLEAN),
                form("Unicode Text", "\uFEFF" + CLEAN.replace(',', '\t').replace("\n", "\r\n"), "UTF-16LE"),
                form("UTF-16BE", CLEAN, "UTF-16BE"),
                form("UTF-32", "\uFEFF" + CLEAN, "UTF-32LE"),
                form("Windows-1252", CLEAN, "windows-1252"),
                form(
                        "pipes, CR, no last line end",
                        CLEAN.strip().replace(',', '|').replace('\n', '\r')),
                form("declared separator", "sep=;;;\n" + semicolons),
                form("quotes", CLEAN.replace("5\" tile", "\"5\"\"\" tile").replace("name", "\"name\"")),
                form(
                        "spaces before quotes",
                        CLEAN.replace(",", ", ").replace(" 007", " \"007\"").replace(" 5\" tile", " \"5\"\" tile\"")),
                form("empty rows and columns", "\n" + CLEAN.replace("\n", ",,\n,,,\n\n")),
                form("titles", "My deck\nSecond draft\n\n" + semicolons),
                form("a title that is an id", "Name\n" + CLEAN),
                form("a note as wide as the header", "Saved,by,me\n" + CLEAN),
                form("header spellings", CLEAN.replace("name,Qty,lé", " NAME\u00A0,qty ,Le\u0301")),
                form("number spellings", semicolons.replace(";2;", ";2,0;").replace(";1;", "; 1 ;")),
                form(
                        "exponents and wide digits",
                        CLEAN.replace(",2,", ",2.00E+00,").replace(",1,", ",１,")),
                form("JSON", "[\n" + FIRST + ",\n" + SECOND + "\n]\n"),
                form("JSON on one line", "\uFEFF[" + FIRST + "," + SECOND + "]", "UTF-16LE"),
                form("JSON Lines", FIRST + "\r\n\r\n" + SECOND));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void printsWhatTheCleanTablePrints(String form, byte[] saved) throws IOException {
        assertThat(print(Files.write(folder.resolve("saved"), saved))).as(form).isEqualTo(printClean());
    }

    @ParameterizedTest
    @ValueSource(strings = {CLEAN, FIRST + SECOND})
    void readsStandardInputAlike(String text) throws IOException {
        InputStream real = System.in;
        System.setIn(new ByteArrayInputStream(text.getBytes(UTF_8)));
        try {
            assertThat(print("-")).isEqualTo(printClean());
        } finally {
            System.setIn(real);
        }
    }

    private static Arguments form(String name, String text) {
        return form(name, text, "UTF-8");
    }

    private static Arguments form(String name, String text, String charset) {
        return Arguments.of(name, text.getBytes(Charset.forName(charset)));
    }

    private String printClean() throws IOException {
        return print(Files.writeString(folder.resolve("clean"), CLEAN));
    }

    private String print(Object table) throws IOException {
        Path template = Files.writeString(folder.resolve("card.svg"), TEMPLATE);
        Path sheets = Files.createTempDirectory(folder, "sheets");
        Run.of("render", table, "-t", template, "-o", sheets + "/{sheet}.svg").succeeded();
        try (Stream<Path> files = Files.list(sheets)) {
            List<Path> written = files.toList();
            assertThat(written).hasSize(1);
            return Files.readString(written.get(0));
        }
    }
}
