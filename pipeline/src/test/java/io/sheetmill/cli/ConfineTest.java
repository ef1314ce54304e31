package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfineTest {
    private static final String OUTSIDE = " lies outside the folder given with --confine";
    private static final String TEMPLATE = Desk.svg(Desk.NAME + Desk.ART);
    private static final String PICTURE = Desk.svg("<rect width='9' height='9' fill='#123456'/>");

    @TempDir
    Path root;

    private Desk desk;

    @BeforeEach
    void layOut() throws IOException {
        desk = new Desk(root.resolve("job"));
        desk.write("own.svg", PICTURE);
        desk.write("nested.svg", Desk.svg("<image href='../job2/secret.svg' width='9' height='9'/>"));
        Files.createSymbolicLink(desk.file("link.svg"), new Desk(root).write("job2/secret.svg", PICTURE));
        Files.createSymbolicLink(desk.file("door"), root.resolve("job2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../job2/secret.svg", "%2e%2e/job2/secret.svg", "link.svg", "door/secret.svg", "nested.svg"})
    void aCellReachesNoPictureOutside(String cell) throws IOException {
        desk.render("art\n" + cell, TEMPLATE).succeeded();
        Run run = desk.again("--confine", desk.folder());
        assertThat(run.err()).contains("error: picture \"", OUTSIDE, "; a symbolic link is not enough");
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<image href='link.svg' width='9' height='9'/>",
                "<filter id='f'><feImage href='link.svg'/></filter><rect width='9' height='9' filter='url(#f)'/>"
            })
    void norDoesATemplate(String body) throws IOException {
        assertThat(confined("name\nAda", Desk.svg(Desk.NAME + body)).err()).contains("picture \"link.svg\"" + OUTSIDE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{link.svg}", "<<link.svg"})
    void norDoIconsAndIncludedTexts(String cell) throws IOException {
        assertThat(confined("name\n" + cell, TEMPLATE).err()).contains("\"link.svg\"" + OUTSIDE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../job2/secert.svg", "door/SECRET.svg", "dor/secert.svg"})
    void noHintNamesAFileOutside(String cell) throws IOException {
        assertThat(confined("art\n" + cell, TEMPLATE).err()).contains("error:").doesNotContain("secret");
    }

    @Test
    void norDoesOneForAnIncludedTextWithoutTheOption() throws IOException {
        assertThat(desk.render("name\n<<../job2/secert.svg", TEMPLATE).err())
                .contains("lies outside the project")
                .doesNotContain("secret");
    }

    @Test
    void whatIsInsideWorksAndIsSuggested() throws IOException {
        Files.createSymbolicLink(desk.file("alias.svg"), desk.file("own.svg"));
        desk.write("words.txt", "Ada");
        desk.render(
                        "name,art\n<<words.txt,alias.svg",
                        TEMPLATE,
                        "--confine",
                        Files.createSymbolicLink(root.resolve("way"), desk.folder()))
                .succeeded();
        assertThat(desk.file("out/1.svg")).content().contains("#123456");
        assertThat(confined("art\nowm.svg", TEMPLATE).err()).contains("did you mean \"own.svg\"?");
    }

    @Test
    void theTableTheTemplateAndFoldersMustBeInside() throws IOException {
        assertThat(desk.render("name\nAda", TEMPLATE, "--confine", root.resolve("job2"))
                        .err())
                .contains("error: table \"", OUTSIDE);
        assertThat(desk.again("--confine", desk.folder(), "-t", desk.file("link.svg"))
                        .err())
                .contains("error: template \"", OUTSIDE);
        assertThat(desk.again("--confine", desk.folder(), "--images", root).err())
                .contains("error: folder \"", OUTSIDE);
        assertThat(desk.again("--confine", root.resolve("none")).err())
                .contains("not found", "check the path after --confine");
    }

    @Test
    void fontsOutsideAreLeftUnread() throws IOException {
        Files.createSymbolicLink(desk.file("linked.ttf"), new Desk(root).write("job2/secret.ttf", "no font"));
        Files.createSymbolicLink(desk.file("fonts"), root.resolve("job2"));
        assertThat(confined("name\nAda", TEMPLATE).err())
                .contains("warning: font \"", "warning: font folder \"", OUTSIDE)
                .doesNotContain("secret", "cannot use this font");
    }

    private Run confined(String table, String template) throws IOException {
        return desk.render(table, template, "--confine", desk.folder());
    }
}
