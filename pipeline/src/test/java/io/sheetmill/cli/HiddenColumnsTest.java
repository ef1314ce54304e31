package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What galleries and catalogues publish of a table. */
class HiddenColumnsTest {
    @TempDir
    Path folder;

    @Test
    void aGalleryNotesOnceWhatNoItemShows() throws IOException {
        Run run =
                layers("render", "-o", folder.resolve("other.html"), "--strict").succeeded();

        assertThat(run.err()).containsOnlyOnce("note: the gallery publishes columns that no item shows: \"Email\"\n");
        assertThat(index()).content().contains("ada@example.org");
    }

    @Test
    void aHiddenColumnIsLeftOutEvenAsACaption() throws IOException {
        Run run = layers("render", "--hide-column", "EMAIL", "--hide-column", "filename")
                .succeeded();

        assertThat(run.err()).doesNotContain("note:");
        assertThat(index()).content().contains("Ada").doesNotContain("example.org", "Email", "member7");
    }

    @Test
    void aMisspeltNamePublishesNothing() throws IOException {
        for (String command : new String[] {"render", "check"}) {
            Run run = layers(command, "--hide-column", "Emial");

            assertThat(run.err()).contains("error: there is no column \"Emial\" to hide", "did you mean \"Email\"?");
            assertThat(run.status()).isOne();
            assertThat(index()).doesNotExist();
        }
    }

    @Test
    void aCatalogueHidesItWhateverItsTemplateSays() throws IOException {
        Desk desk = new Desk(folder);
        Path data = desk.write("t.csv", "Email,name\nada@example.org,Ada\n");
        Path showing = desk.write("a.csv", "Text,Property\n_IDENTIFIER,Email\nMail,Email\nName,name\n");
        Path silent = desk.write("b.csv", "Text,Property\nName,name\n");
        for (String option : new String[] {"--format=records", "--template=" + showing, "--template=" + silent}) {
            Run.of("render", data, option, "-o", index(), "--hide-column", "email")
                    .succeeded();

            assertThat(index()).content().contains("Ada").doesNotContain("example.org", "Email");
        }
        assertThat(Run.of("render", data, "-o", index(), "--hide-column", "Emial")
                        .err())
                .contains("error: there is no column \"Emial\" to hide", "did you mean \"Email\"?");
    }

    @Test
    void aRunNoticesTheOption() throws IOException {
        Project project = Project.of(folder, 1, "output = ['site/index.html']");
        project.run().succeeded();
        assertThat(index()).content().contains("Card 1");

        project.edit("sheetmill.toml", "dpi = 30", "dpi = 30\nhide-column = ['name']");

        assertThat(project.runAndList("written")).containsExactly("site/index.html");
        assertThat(index()).content().doesNotContain("Card 1");
    }

    private Run layers(String command, Object... options) throws IOException {
        Desk desk = new Desk(folder);
        Path items = desk.write("t.csv", "filename,name,Email,empty\nmember7.png,Ada,ada@example.org\n");
        Path layout = desk.write("l.csv", "type,val,width,height,font\ncanvas,,90,40\ntext,name,,,DejaVu Sans\n");
        return Run.of(Stream.concat(Stream.of(command, items, "-t", layout, "-o", index()), Stream.of(options))
                .toArray());
    }

    private Path index() {
        return folder.resolve("site/index.html");
    }
}
