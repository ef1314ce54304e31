package io.sheetmill.table.workbook;

import static io.sheetmill.table.workbook.SampleWorkbooks.sheet;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which worksheets a job reads, and where on them it finds its table. */
class WorksheetsTest {
    @TempDir
    Path folder;

    private Path template;
    private Path table;

    @BeforeEach
    void drawTemplate() throws IOException {
        template = Files.writeString(folder.resolve("card.svg"), """
                <svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"><g>
                <rect id="card" width="200" height="100" fill="none"/>
                <text id="name" y="20">N</text><text id="power" y="60">P</text></g></svg>""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void theFirstSheetThatFitsIsReadAndTheOthersAreNamed(String kind) throws IOException {
        table = SampleWorkbooks.excel(folder, kind, WorksheetsTest::severalSheets);
        Run run = render("--strict");
        assertThat(printed(run)).containsExactly("Fox", "2");
        assertThat(run.err())
                .contains("note", "not \"Notes\", \"Spells\"", "--worksheet")
                .doesNotContain("Empty", "Secret", "#REF!", "--language");
    }

    @Test
    void eachSheetHasItsOwnHeaderAndTheyComeInTheOrderGiven() throws IOException {
        write(WorksheetsTest::severalSheets);
        Run all = render("--worksheet=*", "--strict");
        assertThat(printed(all)).containsExactly("Fox", "2", "Zap", "Zap");
        assertThat(all.err()).contains("no header fits the template in \"Notes\"");
        assertThat(printed(render("--worksheet=spells", "--worksheet=Secret", "--worksheet=*")))
                .containsExactly("Zap", "Zap", "Spy", "Fox", "2");
        Run unfit = render("--worksheet=Spells", "--worksheet=Notes");
        assertThat(unfit.status()).isOne();
        assertThat(unfit.err()).contains("Notes!1", "no column matches");
    }

    @Test
    void aListThatExplainsTheColumnsIsNotTheTable() throws IOException {
        write(book -> {
            sheet(book, "Help", "Column,Meaning", "name,What it is called", "power,How strong it is");
            sheet(book, "Cards", "name,power", "Fox,2");
        });
        assertThat(printed(render())).containsExactly("Fox", "2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            My deck;;,,name,Qty;,,Fox,2 | Fox P Fox P
            ;,,card,name;,,2,Fox | Fox P Fox P
            ,,card,name;,,,Fox | Fox P
            ,+card,name;,,Fox | Fox P
            ,,,name,+card;,,,Fox | Fox P
            ,,,name,+card;,,2,Fox | Fox P Fox P
            """)
    void theTableMayLieOffTheCorner(String rows, String words) throws IOException {
        write(book -> sheet(book, "Cards", rows.split(";", -1)));
        assertThat(printed(render("--strict"))).containsExactly(words.split(" ", -1));
    }

    @Test
    void placesStayTrueOffTheCorner() throws IOException {
        write(book -> sheet(book, "Cards", "", ",,name,Qty", ",,Fox,many"));
        assertThat(render().err()).contains("Cards!D3");
    }

    @Test
    void countersheetsAreJoinedButNotWithAnotherFormat() throws IOException {
        write(book -> {
            sheet(book, "A", "card,name", "1,Fox");
            sheet(book, "B", "card,power", "1,7");
            sheet(book, "C", "name", "Owl");
        });
        assertThat(printed(render("--worksheet=B", "--worksheet=A"))).containsExactly("N", "7", "Fox", "P");
        assertThat(render("--worksheet=*").err()).contains(":C: error", "in the format merge", "a job of its own");
    }

    @Test
    void layersAreJoined() throws IOException {
        template = Files.writeString(
                folder.resolve("layout.csv"), "type,val,width,height\ncanvas,,200,100\ntext,name,,\n");
        write(book -> {
            sheet(book, "Notes", "Laminate them");
            sheet(book, "A", "filename,name", "a.png,Fox");
            sheet(book, "B", ",name,filename", ",Owl,b.png");
        });
        assertThat(printed(render("--worksheet=*"))).containsExactly("Fox", "Owl");
    }

    @Test
    void aCatalogueFindsTheSheetThatFitsItsTemplate() throws IOException {
        write(book -> {
            sheet(book, "Notes", "Laminate them");
            sheet(book, "Seeds", "Our seeds", ",,variety,crop", ",,Blue Ferry,Bean");
        });
        Path form = Files.writeString(
                folder.resolve("form.csv"), "Text,Property,Enumeration,Notes\nName,variety\nCrop,crop\n");
        Run run = Run.of("render", table, "-t", form, "-o", folder.resolve("site/index.html"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.resolve("site/index.html")).content().contains("Blue Ferry");
    }

    @Test
    void aCatalogueWarnsThatItTakesOneSheet() throws IOException {
        write(WorksheetsTest::severalSheets);
        Run run = Run.of(
                "render",
                table,
                "--worksheet=Creatures",
                "--worksheet=Spells",
                "-o",
                folder.resolve("site/index.html"));
        assertThat(run.err()).contains("warning", "only one worksheet", "\"Spells\"");
    }

    @Test
    void theLanguageIsNotedOnceUnlessItIsGiven() throws IOException {
        write(book -> {
            for (String name : List.of("A", "B")) {
                sheet(book, name, "name,power", "Fox").getRow(1).createCell(1).setCellValue(1.5);
            }
        });
        assertThat(render("--worksheet=*", "--strict").err())
                .containsOnlyOnce("--language")
                .contains("A!B2: note");
        Run german = render("--worksheet=A", "--language=de");
        assertThat(printed(german)).containsExactly("Fox", "1,5");
        assertThat(german.err()).doesNotContain("note");
    }

    @Test
    void aJobFileTakesOneNameOrAList() throws IOException {
        write(WorksheetsTest::severalSheets);
        String job =
                "version = 1\n[jobs.deck]\ndata = 'book.xlsx'\ntemplate = 'card.svg'\noutput = 'out.pdf'\nworksheet = ";
        Path file = Files.writeString(folder.resolve("sheetmill.toml"), job + "'Secret'\n");
        assertThat(printed(Run.of("run", "-f", file))).containsExactly("Spy", "P");
        Files.writeString(file, job + "['Secret', 'Creatures']\n");
        assertThat(printed(Run.of("run", "-f", file))).containsExactly("Spy", "Fox", "2");
    }

    private static void severalSheets(Workbook book) {
        sheet(book, "Empty");
        sheet(book, "Notes", "Laminate them").getRow(0).createCell(1).setCellErrorValue(FormulaError.REF.getCode());
        sheet(book, "Creatures", "name,power=1", "Fox,2");
        sheet(book, "Spells", "", ",Qty,Name", ",2,Zap");
        sheet(book, "Secret", "name", "Spy");
        book.setSheetHidden(4, true);
    }

    private void write(Consumer<Workbook> content) throws IOException {
        table = SampleWorkbooks.excel(folder, "xlsx", content);
    }

    private Run render(String... options) {
        Stream<Object> fixed =
                Stream.of("render", table, "-t", template, "--no-system-fonts", "-o", folder.resolve("out.pdf"));
        return Run.of(Stream.concat(fixed, Stream.of(options)).toArray());
    }

    private List<String> printed(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out.pdf").toFile())) {
            return List.of(new PDFTextStripper().getText(pdf).strip().split("\\s+", -1));
        }
    }
}
