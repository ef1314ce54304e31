package io.sheetmill.sink.html;

import static io.sheetmill.sink.SinkFixture.BLUE;
import static io.sheetmill.sink.SinkFixture.RED;
import static io.sheetmill.sink.SinkFixture.SIZE;
import static io.sheetmill.sink.SinkFixture.item;
import static io.sheetmill.sink.SinkFixture.plain;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.item.Copies;
import io.sheetmill.item.Item;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Scene;
import io.sheetmill.sink.DrawnItem;
import io.sheetmill.sink.SinkFixture;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GallerySinkTest {
    private SinkFixture outputs;

    @BeforeEach
    void chooseFolder(@TempDir Path folder) {
        outputs = new SinkFixture(folder);
    }

    @Test
    void linksLeadThroughAllItemsInOrder() throws IOException {
        int files = outputs.write("index.html", deck(5));

        List<String> names = new ArrayList<>();
        String next = "index.html";
        while (!next.isEmpty()) {
            Document page = page(next);
            names.addAll(page.select("h2").eachText());
            assertThat(outputs.files()).containsAll(page.select("img").eachAttr("src"));
            next = page.select("[rel=next]").attr("href");
        }
        assertThat(names).containsExactly("card1", "card2", "card3", "card4", "card5");
        assertThat(outputs.files())
                .as("three pages, five fronts and the one back")
                .hasSize(9)
                .hasSize(files);
        assertThat(page("index-3.html").select("dt, dd").eachText()).containsExactly("Name", "card5", "Type", "Beast");
    }

    @Test
    void aShorterGalleryClearsAwayTheLongerOneAndNothingElse() throws IOException {
        outputs.write("index.html", deck(5));
        Files.writeString(outputs.folder().resolve("index-4.html"), "the user's own");
        Files.writeString(outputs.folder().resolve("index-thumbnails/logo.png"), "the user's own");

        outputs.write("index.html", item(1, "a"));

        String picture = page("index.html").select("img").attr("src");
        assertThat(outputs.files())
                .containsExactlyInAnyOrder("index.html", picture, "index-4.html", "index-thumbnails/logo.png");
    }

    @Test
    void anAbandonedGalleryLeavesTheOldOne() throws IOException {
        outputs.write("index.html", item(1, "old"));
        List<String> before = outputs.files();

        try (SinkFixture.Open<DrawnItem> sink = outputs.open("index.html")) {
            Stream.of(deck(5)).forEach(item -> sink.encode(item).run());
        }

        assertThat(outputs.files()).isEqualTo(before);
        assertThat(page("index.html").select("h2").text()).isEqualTo("old");
    }

    @Test
    void aThumbnailShowsTheTrimmedFace() throws IOException {
        Box trim = new Box(6, 3, 24, 12);
        Node content = Group.of(List.of(RED.content(), new Figure(Outline.of(trim), Colour.BLACK, null)));

        BufferedImage picture = thumbnail(new Scene(SIZE, content, trim));

        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(700, 350);
        assertThat(List.of(picture.getRGB(1, 1), picture.getRGB(698, 348))).containsOnly(0xff000000);
    }

    @Test
    void onlyAFaceWithoutGroundGetsPaper() throws IOException {
        Node token = new Figure(Outline.of(new Ellipse2D.Double(0, 0, 36, 18)), Colour.BLACK, null);
        Node dot = new Figure(Outline.of(new Box(16, 7, 4, 4)), Colour.BLACK, null);

        assertThat(thumbnail(new Scene(SIZE, token)).getRGB(1, 1)).isZero();
        assertThat(thumbnail(new Scene(SIZE, dot)).getRGB(1, 1)).isEqualTo(0xffffffff);
    }

    @Test
    void copiesThatDifferCountOnceEach() throws IOException {
        Copies three = new Copies(3, Copies.Fill.NONE);
        outputs.write(
                "index.html",
                new DrawnItem(SinkFixture.row(2, "same", null, three, false), 1, "same", "", RED, null),
                new DrawnItem(SinkFixture.row(3, "ticket", null, three, true), 4, "ticket-4", "", RED, null));

        assertThat(page("index.html").select("h2, .copies").eachText()).containsExactly("same", "×3", "ticket-4");
    }

    @Test
    void aVeryLongCellIsCutShort() throws IOException {
        Item row = SinkFixture.row(2, "😀".repeat(70_000), null, Copies.ONE, false);
        outputs.write("index.html", new DrawnItem(row, 1, "a", "", RED, null));

        assertThat(page("index.html").select("dd").eachText()).contains("😀".repeat(2000) + "…");
    }

    @Test
    void aJobWithoutItemsGivesOnePage() throws IOException {
        outputs.write("site/index.html");

        assertThat(outputs.files()).containsExactly("site/index.html");
    }

    private BufferedImage thumbnail(Scene face) throws IOException {
        outputs.write("index.html", item(1, "a", face, null));
        return outputs.image(
                page("index.html").select("img[width=700][height=350]").attr("src"));
    }

    private Document page(String name) throws IOException {
        return Jsoup.parse(outputs.folder().resolve(name));
    }

    private static DrawnItem[] deck(int cards) {
        return IntStream.rangeClosed(1, cards)
                .mapToObj(n -> item(n, "card" + n, plain(n), BLUE))
                .toArray(DrawnItem[]::new);
    }
}
