package io.sheetmill.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.table.detect.Tables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final List<List<String>> DECK = List.of(List.of("name", "text"), List.of("Zoë", "“5” €"));

    @TempDir
    Path folder;

    private final List<Problem> problems = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void readsUnicodeAlike(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "name,text\r\nZoë,“5” €\r\n";
        assertThat(cells(save(text, charset))).isEqualTo(DECK);
        assertThat(problems).isEmpty();
    }

    @Test
    void fallsBackToWindows1252EvenOnTheLastLine() throws IOException {
        Table table = save("name,text\n" + "a,b\n".repeat(40_000) + "Zoë,“5” €", "windows-1252");
        assertThat(cells(table)).endsWith(DECK.get(1));
        assertThat(problems.toString())
                .contains("t.csv:40002: note: the text is not UTF-8, so it is read as Windows-1252", "--encoding");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Привет мир",
        "Shift_JIS,ドラゴン",
        "GBK,你好世界",
        "GBK,龙",
        "windows-1251,да",
        "windows-1250,Książę Michała",
        "x-MacRoman,Café Müller",
        "IBM850,Café"
    })
    void refusesAnotherCodePageUnlessItIsNamed(String charset, String word) throws IOException {
        assertThatThrownBy(() -> save("name\n" + word, charset))
                .hasMessageContainingAll("t.csv:2: error: the text is neither UTF-8 nor Windows-1252", "--encoding");
        assertThat(cells(open(new TableOptions(charset, null)))).endsWith(List.of(word));
        assertThatThrownBy(() -> open(new TableOptions("utf-8", null)))
                .hasMessageContaining("t.csv:2: error: the text is not valid UTF-8");
    }

    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t', '|'})
    void takesTheSeparatorFromTheHeader(char sign) throws IOException {
        String others = ",,;;\t\t||//''".replace(String.valueOf(sign), "");
        assertThat(cells(save("a" + sign + "b\n1" + sign + others + "\n2" + sign + others)))
                .containsExactly(List.of("a", "b"), List.of("1", others), List.of("2", others));
    }

    @Test
    void looksPastATitleForTheSeparator() throws IOException {
        assertThat(cells(save("Cards, second draft\na;b\n1;2\n"))).endsWith(List.of("1", "2"));
    }

    @Test
    void obeysADeclaredOrChosenSeparator() throws IOException {
        assertThat(rows(save("sep=;\r\na,b;c\r\n")))
                .singleElement()
                .matches(row -> row.origin().line() == 2 && row.cells().equals(List.of("a,b", "c")));
        assertThat(cells(open(new TableOptions(null, ',')))).containsExactly(List.of("a", "b;c"));
        assertThatThrownBy(() -> open(new TableOptions(null, '"')))
                .hasMessageContaining("a quote or a line end cannot separate cells");
    }

    @Test
    void keepsWhatUnivocityWouldDrop() throws IOException {
        assertThat(cells(save("a,b,c\n#1, 007 ,,\n\n5\" tile,\"Hi\" she \"said\",\"\"\"\"\n,\"x\" ,\0")))
                .containsExactly(
                        List.of("a", "b", "c"),
                        List.of("#1", " 007 "),
                        List.of(),
                        List.of("5\" tile", "Hi she \"said\"", "\""),
                        List.of("", "x ", "\0"));
    }

    @Test
    void keepsTextAfterTheQuoteThatClosesSeveralLines() throws IOException {
        assertThat(cells(save("a,b,c\n1,\"x\ny\" z,3\n\"x\ny\" z,2,3\n")))
                .endsWith(List.of("1", "x\ny z", "3"), List.of("x\ny z", "2", "3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "••••",
                "«\u00A0à\u00A0»",
                "¡Olé! ¿Qué?",
                "Größe 5 m²",
                "ação",
                "Škoda",
                "l’été",
                "„Fuß“",
                "«CAFÉ»",
                "«\u00A0café\u00A0»"
            })
    void takesWesternTextForWindows1252(String text) throws IOException {
        assertThat(cells(save("name\n" + text, "windows-1252"))).endsWith(List.of(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zoë", "à", "są", "“5”", "龍", "да", "🎲"})
    void refusesUtf8WithAStrayByteAboveOrBelow(String word) {
        String misread = new String(word.getBytes(UTF_8), StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> save("name\n" + misread + "\nCafé", "ISO-8859-1"))
                .hasMessageContainingAll("t.csv:3: error: this line has a byte that is not UTF-8", "--encoding");
        assertThatThrownBy(() -> save("name\nCafé\n" + misread, "ISO-8859-1"))
                .hasMessageContaining("t.csv:2: error: this line has a byte that is not UTF-8");
    }

    /** Here {@code >} is a tab, {@code /} a line end, and {@code +} parts the cells that are expected. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a>b/1>"Run," she said.        | 1+"Run," she said.
            a>b/"Run."> x                 | "Run."+ x
            a>b/1>"Run" or "hide"         | 1+"Run" or "hide"
            a>b/1>"Tis/2>"Go," he said    | 1+"Tis+2+"Go," he said
            a>b/"Tis>5"                   | "Tis+5"
            a>b/1>"                       | 1+"
            a>b/1>""\"Run,"" she said."   | 1+"Run," she said.
            a>b/"x, y">"x/y"/"">"x>y"     | x, y+x/y++x>y
            "a">"b"/1>"Run."              | 1+Run.
            a>b/"x">"y"/1>"z"             | x+y+1+z
            """)
    void keepsTheQuotesOfTabSeparatedTextUnlessAProgramAddedThem(String text, String expected) throws IOException {
        List<List<String>> rows = cells(save(text.replace('>', '\t').replace("/", "\r\n")));
        assertThat(rows.stream().skip(1).flatMap(List::stream))
                .containsExactly(expected.replace('>', '\t').replace('/', '\n').split("\\+", -1));
    }

    @Test
    void refusesQuotesThatWouldJoinWholeRowsOfTabSeparatedText() {
        assertThatThrownBy(() -> cells(save("a\tb\n1\t\"Tis\n2\t5\"\n")))
                .hasMessageContaining("t.csv:2:2: error: the quote that opens this cell closes only in another row");
    }

    @Test
    void knowsOneColumnOfTabSeparatedTextByItsName() throws IOException {
        Path file = Files.writeString(folder.resolve("t.tsv"), "text\n" + "\"Run,\" she said, twice.\n".repeat(2000));
        assertThat(cells(Tables.open(file.toString(), TableOptions.DETECT, problems::add)))
                .hasSize(2001)
                .containsOnly(List.of("text"), List.of("\"Run,\" she said, twice."));
    }

    @Test
    void looksPastDecimalCommasUnderATitle() throws IOException {
        assertThat(cells(save("Cards, second draft\na;b\n1,5;2\n2,5;3\n"))).endsWith(List.of("2,5", "3"));
    }

    @Test
    void dropsTheSpaceAfterASeparatorOnlyIfAllHaveOne() throws IOException {
        assertThat(cells(save("a, b, c\n1,\"x, y\", 3\n"))).endsWith(List.of("1", "x, y", "3"));
        assertThat(cells(save("a,\"b\"\n1, 2\n3, 4\n"))).endsWith(List.of("3", " 4"));
    }

    @Test
    void countsLinesAsAnEditorDoes() throws IOException {
        List<Row> rows = rows(save("a,b\r\n\"1\r\n2\r3\",x\r\rlast\n"));
        assertThat(rows).extracting(row -> row.origin().line()).containsExactly(1, 2, 5, 6);
        assertThat(rows.get(1).cell(0)).isEqualTo("1\n2\n3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b\n1,\"open\n2,x\n", "a,b\n1,\"open\n2,5\" tile\n", "a,b\n1,\"open\n2,\"sound\"\n3,x\n"})
    void namesWhereAnUnclosedQuoteOpens(String text) {
        assertThatThrownBy(() -> cells(save(text)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("t.csv:2:2: error: the quote that opens this cell never closes");
    }

    @Test
    void readsUpToItsLimits() throws IOException {
        String cell = "x".repeat((int) Limit.CELL_SIZE.most());
        String row = "x,".repeat((int) Limit.COLUMNS.most() - 1) + "x";
        assertThat(cells(save(cell)).get(0).get(0).length()).isEqualTo(cell.length());
        assertThat(cells(save(row)).get(0)).hasSize((int) Limit.COLUMNS.most());
        assertThatThrownBy(() -> cells(save(cell + "x")))
                .hasMessageContaining("1:1: error: over the limit \"cell size\"");
        assertThatThrownBy(() -> cells(save(row + ",x"))).hasMessageContaining("1: error: over the limit \"columns\"");
    }

    @Test
    void readsAStreamTwice() {
        InputStream stream = new ByteArrayInputStream("name,text\nZoë,“5” €".getBytes(UTF_8));
        Table table = Tables.open(new TableBytes(stream, "stdin", folder), TableOptions.DETECT, problems::add);
        assertThat(cells(table)).isEqualTo(DECK).isEqualTo(cells(table));
    }

    @Test
    void findsAWordInAnyLetterCaseWhereverItIsCut() throws IOException {
        for (int before = 8185; before < 8195; before++) {
            assertThat(save("a".repeat(before) + ",\"Ba\"CK\n").mayHold("back")).isTrue();
        }
        assertThat(save("name,ba,ck\n").mayHold("back")).isFalse();
        assertThat(save("name,BA\\CK\n").asScript().mayHold("back")).isTrue();
    }

    @Test
    void findsNoRowsInAnEmptyFile() throws IOException {
        assertThat(cells(save(""))).isEmpty();
    }

    @Test
    void explainsWhatCannotBeOpened() throws IOException {
        save("a");
        assertThatThrownBy(() -> Tables.open(folder.resolve("t.cvs").toString(), TableOptions.DETECT, problems::add))
                .hasMessageContainingAll("t.cvs\" not found", "hint: did you mean", "t.csv\"?");
        assertThatThrownBy(() -> Tables.open(folder.toString(), TableOptions.DETECT, problems::add))
                .hasMessageContaining("this is a folder, not a table");
        assertThatThrownBy(() -> open(new TableOptions("windos-1251", null)))
                .hasMessageContainingAll("unknown encoding \"windos-1251\"", "did you mean \"windows-1251\"?");
        assertThatThrownBy(() -> save("PK\3\4")).hasMessageContaining("the workbook is damaged");
    }

    private Table save(String text) throws IOException {
        return save(text, "UTF-8");
    }

    private Table save(String text, String charset) throws IOException {
        Files.writeString(folder.resolve("t.csv"), text, Charset.forName(charset));
        return open(TableOptions.DETECT);
    }

    private Table open(TableOptions options) {
        return Tables.open(folder.resolve("t.csv").toString(), options, problems::add);
    }

    static List<List<String>> cells(Table table) {
        return rows(table).stream().map(Row::cells).toList();
    }

    static List<Row> rows(Table table) {
        return table.open().stream().toList();
    }
}
