package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class CellsStayTextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>a()</script>",
                "../../x",
                "]]>",
                ") Tj (\\",
                "\"><script x='",
                "--> &amp;",
                "a\u001b[2J\u0007\u0001b"
            })
    void inEveryOutput(String cell) throws Exception {
        Desk desk = new Desk(folder.resolve("a/b"));
        String quoted = '"' + cell.replace("\"", "\"\"") + '"';
        Run run = desk.render(
                "name,ID\n" + quoted + "," + quoted,
                Desk.svg(Desk.NAME),
                "--no-markup",
                "-o",
                desk.file("deck.pdf"),
                "-o",
                desk.file("site/index.html"),
                "-o",
                desk.file("named/{name}.svg"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContainPattern("[\\p{Cntrl}&&[^\\n]]");

        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(desk.file("out/1.svg").toFile());
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(desk.file("site/index.html"))
                .content(StandardCharsets.UTF_8)
                .doesNotContain("<script>a", "<script x", ">]]>", "&amp;<", "\u001b");
        try (PDDocument pdf = Loader.loadPDF(desk.file("deck.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(cell.split("\\p{Cntrl}+", -1));
        }
        assertThat(desk.file("named").toFile().list())
                .singleElement()
                .asString()
                .matches("[^\\p{Cntrl}<>\"\\\\]+\\.svg");
        assertThat(folder.resolve("a").toFile().list()).containsExactly("b");
    }

    @Test
    void inMessages() throws IOException {
        Run run = new Desk(folder).render("art\n\"a\u001b[2J\nerror: b\"", Desk.svg(Desk.ART));
        assertThat(run.err()).contains("picture \"a\\u001b[2J\\nerror: b\" not found");
    }
}
