package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same job gives the same bytes, however its template is saved, wherever it lies, and in any locale. */
class PortabilityTest {
    private static final String TABLE = "ID,name,art\nTITLE,Iİıß 1.5,PIC.svg";
    private static final String TEMPLATE =
            Desk.svg(Desk.NAME + Desk.ART + "<text x='90.5' y='40' fill='INDIGO'>Zoë</text>");

    @TempDir
    Path folder;

    private byte[] expected;

    @BeforeEach
    void renderPlainly() throws IOException {
        expected = render("plain", TEMPLATE.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "ISO-8859-1"})
    void templateEncodings(String encoding) throws IOException {
        String declared = "<?xml version='1.0' encoding='" + encoding + "'?>" + TEMPLATE;
        assertThat(render("other", declared.getBytes(Charset.forName(encoding))))
                .isEqualTo(expected);
    }

    @Test
    void aCompressedTemplate() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(TEMPLATE.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(render("other", packed.toByteArray())).isEqualTo(expected);
    }

    @Test
    void illustratorsEntities() throws IOException {
        String template = "<!DOCTYPE svg [<!ENTITY ns_svg 'http://www.w3.org/2000/svg'><!ENTITY ink 'INDIGO'>]>"
                + TEMPLATE.replace("http://www.w3.org/2000/svg", "&ns_svg;").replace("INDIGO", "&ink;");
        assertThat(render("other", template.getBytes(StandardCharsets.UTF_8))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"my cards", "100% #1 %20", "été"})
    void awkwardPaths(String name) throws IOException {
        assumeTrue(
                Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode(name),
                "this locale has no such file names");
        assertThat(render(name, TEMPLATE.getBytes(StandardCharsets.UTF_8))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void defaultLocales(String tag) throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(render("other", TEMPLATE.getBytes(StandardCharsets.UTF_8)))
                    .isEqualTo(expected);
        } finally {
            Locale.setDefault(usual);
        }
    }

    /** Returns all outputs, end to end. The folder and the picture both take {@code name}. */
    private byte[] render(String name, byte[] template) throws IOException {
        Desk desk = new Desk(folder.resolve(name));
        desk.write(name + ".svg", Desk.svg("<circle r='30.5'/>"));
        desk.write("t.csv", TABLE.replace("PIC", name));
        desk.write("t.svg", template);
        desk.again("--dpi", "50.5", "-o", desk.file("deck.pdf"), "-o", desk.file("{id}-{n:3}.png"))
                .succeeded();
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (String output : List.of("out/1.svg", "deck.pdf", "TITLE-001.png")) {
            all.write(Files.readAllBytes(desk.file(output)));
        }
        return all.toByteArray();
    }
}
