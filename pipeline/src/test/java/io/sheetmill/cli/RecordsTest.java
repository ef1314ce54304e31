package io.sheetmill.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.format.records.RecordsFormat;
import io.sheetmill.render.html.Paging;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The records format, through {@code render} and {@code csv2html}. In the tables here, a slash ends a row. */
class RecordsTest {
    private static final String DATA = "name,kind,size/Wren,b,9//Adder,r/,b,10/Crow,b,9";
    private static final String ALL = "Name,name/Kind,kind/Size,size";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ALL                                   | h1                 | data
            _TITLE,<Fauna>/_SUBTITLE,Local/ALL    | h1, header p       | <Fauna>;Local
            ALL                                   | h2                 | Contents;Records;Properties;Index
            ALL                                   | .record h3         | Wren;Adder;(Untitled);Crow
            ALL                                   | #contents a        | Wren;Adder;—;Crow
            ALL                                   | #r4 dt, #r4 dd     | Name;Adder;Kind;r
            ALL                                   | #index a           | kind;name;size
            ALL                                   | #p3 tr             | Wren 9;Adder;— 10;Crow 9
            _SORT,name/ALL                        | #contents a        | Adder;Crow;Wren;—
            _SORT,size/ALL                        | #p1 th             | —;Wren;Crow;Adder
            _SORT,kind/_SORT,name/ALL             | .record h3         | Crow;Wren;(Untitled);Adder
            _IDENTIFIER,size/_IDENTIFIER,name/ALL | #contents td       | 9;Wren;—;Adder;10;—;9;Crow
            _IDENTIFIER,size/_IDENTIFIER,name/ALL | .record h3         | 9 Wren;Adder;10;9 Crow
            _OTHER,name/K,kind/S,size             | #r2 h3, #r2 dd     | b;b;9
            _OTHER,size,9=nine,Note/N,name/K,kind | #p3 p, #p3 span    | Note;nine;nine
            ,name/K,kind/S,size                   | #r2 dt             | ;K;S
            G/N,name/#x,y/K,kind//S,size          | #r2 h4, #r2 dl     | G;N Wren K b;S 9
            N,name/K,kind/G/S,size                | #r4 h4, #r4 dt     | N;K
            N,name/K,kind, b = bird; r=a=b;       | .record [title=b]  | bird;bird;bird
            N,name/K,kind, b = bird; r=a=b;       | #p2 [title=r]      | a=b
            S,size/_HIDE,kind                     | .property h3, .property p | size;name;Not in the template
            N,name/_SORT,size/_HIDE,kind          | .property h3, .property p | name;size
            _HIDE,name/ALL                        | #r2 h3, #r2 dd     | b;b;9
            _SHOW,records/ALL                     | h2, main a         | Records
            _SHOW,properties/ALL                  | h2, main a         | Properties
            _SHOW,contents;records/ALL            | h2                 | Contents;Records
            _SHOW,index; properties/ALL           | h2                 | Properties;Index
            _SHOW,all/ALL                         | h2                 | Contents;Records;Properties;Index
            """)
    void writesWhatTheTemplateSays(String template, String selector, String texts) throws IOException {
        Run run = Run.of("csv2html", "-t", template(template), data(DATA));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Jsoup.parse(run.out()).select(selector))
                .extracting(Element::text)
                .containsExactly(texts.split(";"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,,b/1  | A,a             | 1 | data.csv:1:2: error: the column has no name
            a,a/1   | A,a             | 1 | data.csv:1:2: error: two columns are named "a"
            /       | A,a             | 1 | data.csv: error: the table is empty
            a,,/1,2 | A,a             | 1 | data.csv:2:2: error: "2" lies beyond the last column of the header
            a/1     | A,b             | 1 | template.csv:2:2: error: the data has no property "b"
            a/1     | _SORT           | 1 | template.csv:2:2: error: the row names no property
            a/1     | _SROT,a         | 1 | template.csv:2:1: error: unknown command "_SROT"
            a/1     | A,a,1=x;1=y     | 1 | template.csv:2:3: error: the enumeration has "1" twice
            a/1     | A,a,1           | 1 | template.csv:2:3: error: "1" in the enumeration has no "="
            a/1     | _SHOW,toc       | 1 | template.csv:2:2: error: unknown section "toc"
            a/1     | _SHOW,index     | 1 | template.csv:2:2: error: no section is left to show
            a/1     | _SHOW,index;records       | 0 | 2:2: warning: the index is left out, as it needs the properties
            a/1     | _SHOW,contents;properties | 0 | 2:2: warning: the contents are left out, as they need the records
            Ab,aB/1 | A,ab            | 1 | template.csv:2:2: error: "ab" could mean "Ab" or "aB"
            a/1     | A,a,2=x         | 0 | data.csv:2:1: warning: the enumeration of "a" lacks "1"
            a,b/1   | A,a             | 0 | data.csv:1:2: warning: the template does not mention "b"
            a/1     | _TITLE,x,y/A,a  | 0 | template.csv:2:3: warning: "y" has no meaning in this cell
            a/1     | A,a/_HIDE,a     | 0 | template.csv:3:2: warning: "a" is hidden, though another row shows it
            """)
    void explainsMistakes(String data, String template, int status, String message) throws IOException {
        Run run = render(data, "-t", template(template));

        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
        assertThat(Files.exists(index())).isEqualTo(status == 0);
        assertThat(render(data, "-t", template(template), "--strict").status()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"-q, name kind", "-e, name", "-i, name kind size", "-ei, name size"})
    void disclosesWhatTheFlagsSay(String flag, String properties) throws IOException {
        Path page = folder.resolve("page");
        Run.of("csv2html", flag, "-t", template("N,name/_OTHER,kind/_HIDE,size"), "-o", page, data(DATA))
                .succeeded();

        assertThat(Jsoup.parse(page).select("#index a").eachText()).containsExactlyInAnyOrder(properties.split(" "));
        assertThat(Jsoup.parse(page).text().contains("10")).isEqualTo(properties.contains("size"));
    }

    @Test
    void theDropInCanBeSilentAndTellsItsVersion() throws IOException {
        assertThat(Run.of("csv2html", "-q", "-t", template("N,name"), data(DATA))
                        .err())
                .isEmpty();
        assertThat(Run.of("csv2html", "--version").out()).startsWith("sheetmill ");
        assertThat(Run.of("csv2html").status()).isEqualTo(2);
    }

    @Test
    void readsTitlesAndNamesAsPeopleTypeThem() throws IOException {
        String plain = Run.of("csv2html", "-t", template("_SORT,name/_SHOW,records/ALL"), data(DATA))
                .out();
        Path typed = Files.writeString(
                folder.resolve("typed.csv"),
                "My form\n\nLabel,Column,Codes\n_sort,NAME\n_Show,Records\nName,Name\u00A0\nKind,KIND\nSize,size");

        Run run = Run.of("csv2html", "-t", typed, data("Size/Saved,by,me//" + DATA))
                .succeeded();

        assertThat(run.out()).isEqualTo(plain);
        assertThat(run.err())
                .contains(
                        "data.csv:1: note: skipped what stands above the header on line 4",
                        "typed.csv:1: note: skipped what stands above the header on line 3");
        assertThat(render("Fauna/" + DATA).err()).contains("remove line 1 if that is a title");
        assertThat(render("a/1", "-t", Files.writeString(typed, "_TITLE,Fauna\nA,a"))
                        .err())
                .contains("typed.csv:1: warning: \"_TITLE\" is not read");
    }

    @Test
    void aTableAloneIsACatalogue() throws IOException {
        Run run = render("a,b/\" x\ny\u2028<z> \",1/w").succeeded();

        assertThat(run.err()).contains(RecordsFormat.NAME + ": 2 items, 1 file");
        assertThat(Files.readString(index())).contains(">x<br>y<br>&lt;z&gt;</dd>");
        assertThat(Jsoup.parse(index()).select("#r3 h3, #r3 dt").eachText()).containsExactly("w", "a");
    }

    @Test
    void aHeaderAloneIsAnEmptyCatalogue() throws IOException {
        render("a,b").succeeded();

        assertThat(Jsoup.parse(index()).select(".nothing, h3").eachText())
                .containsExactly("There are no records.", "a", "b");
    }

    @Test
    void everyLinkLeadsToItsAnchorAcrossPages() throws IOException {
        List<String> names = IntStream.range(100, 125).mapToObj(n -> "n" + n).toList();
        String rows = IntStream.range(0, 25)
                .mapToObj(i -> names.get(i * 7 % 25) + ",x")
                .collect(Collectors.joining("/"));
        render("a,b/" + rows, "-t", template("_SORT,a/A,a/B,b"), "--per-page", 2)
                .succeeded();

        Map<String, Document> pages = new LinkedHashMap<>();
        for (int page = 1; page <= 2 + 13 + 3; page++) {
            String name = Paging.fileName("index.html", page);
            pages.put(name, Jsoup.parse(index().resolveSibling(name)));
        }
        assertThat(index().resolveSibling("index-19.html")).doesNotExist();
        for (String selector : List.of("#contents a", ".record h3", "#p1 td", "#p2 th")) {
            assertThat(pages.values().stream().flatMap(page -> page.select(selector).eachText().stream()))
                    .containsExactlyElementsOf(names);
        }
        pages.forEach((name, page) -> assertThat(page.select("a[href*=#]").eachAttr("href"))
                .allSatisfy(url -> {
                    String[] parts = url.split("#", -1);
                    Document target = requireNonNull(pages.get(parts[0].isEmpty() ? name : parts[0]));
                    assertThat(target.getElementById(parts[1])).as(url).isNotNull();
                }));

        render("a/1").succeeded();
        assertThat(folder.resolve("site").toFile().list()).containsExactly("index.html");
    }

    @Test
    void aBadRowCanBeSkipped() throws IOException {
        Run run = render("a,b/1/2,x,y/3", "--on-error", "skip");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("data.csv:3:3: error", "1 item skipped");
        assertThat(Jsoup.parse(index()).select(".record").eachAttr("id")).containsExactly("r2", "r4");
    }

    @Test
    void refusesWhatACatalogueCannotDo() throws IOException {
        assertThat(render(DATA, "--only", 1).err()).contains("--only does not apply to a catalogue");
        assertThat(render(DATA, "--format", "records", "-o", "a.pdf").err())
                .contains("a catalogue cannot be written to \"a.pdf\"");
        assertThat(render(DATA, "--confine", folder, "-t", Run.DATASETS.resolve("records/template.csv"))
                        .err())
                .contains("template.csv\" lies outside");
    }

    @Test
    void theExampleRendersWithoutAWarning() throws IOException {
        Path example = Run.DATASETS.resolve("records");
        Run.of("render", example.resolve("seeds.csv"), "-t", example.resolve("template.csv"), "-o", index())
                .succeeded();

        assertThat(Jsoup.parse(index()).text()).contains("Full sun").doesNotContain("Plot 12");
    }

    private Run render(String data, Object... options) throws IOException {
        return Run.of(Stream.concat(Stream.of("render", data(data), "-o", index()), Stream.of(options))
                .toArray());
    }

    private Path index() {
        return folder.resolve("site/index.html");
    }

    private Path data(String rows) throws IOException {
        return Files.writeString(folder.resolve("data.csv"), rows.replace('/', '\n'));
    }

    private Path template(String rows) throws IOException {
        String text = "Text,Property,Enumeration,Notes/" + rows.replace("ALL", ALL);
        return Files.writeString(folder.resolve("template.csv"), text.replace('/', '\n'));
    }
}
