package io.sheetmill.render.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.render.html.GalleryItem.Datum;
import io.sheetmill.render.html.GalleryItem.Thumbnail;
import io.sheetmill.scene.Size;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GalleryTest {
    private static final Thumbnail FRONT = new Thumbnail("t/front.png", 500, 700);
    private static final Thumbnail BACK = new Thumbnail("t/back.png", 500, 700);
    private static final Size POKER = new Size(180, 252);
    private static final Paging ALONE = new Paging("index.html", 1, 1);

    @Test
    void showsFacesCopiesAndData() throws IOException {
        List<Datum> data = List.of(new Datum("Cost", "3"));
        Document page = write(
                "Deck",
                ALONE,
                new GalleryItem(1, "wolf", POKER, 3, "", FRONT, BACK, data),
                new GalleryItem(4, "coin", new Size(72, 72), 1, "row", FRONT, null, List.of()));

        assertThat(page.select(".masthead p").text()).isEqualTo("2 items · 4 copies");
        assertThat(page.select("img[loading=lazy][width=500][height=700]").eachAttr("alt"))
                .containsExactly("wolf", "Back of wolf", "coin");
        assertThat(page.select(".copies").eachText()).containsExactly("×3", "fill row");
        assertThat(page.select(".size").eachText()).containsExactly("63.5 × 88.9 mm", "25.4 × 25.4 mm");
        assertThat(page.select("#item-1 dt, #item-1 dd").eachText()).containsExactly("Cost", "3");
        assertThat(page.select(".flip").eachAttr("aria-label")).containsExactly("Flip wolf");
        assertThat(page.select("nav")).isEmpty();
    }

    @Test
    void showsMarkupInDataAsText() throws IOException {
        String text = "\"'><script>a & b</script>";
        Document page =
                write(text, ALONE, new GalleryItem(1, text, POKER, 1, "", FRONT, BACK, List.of(new Datum(text, text))));

        assertThat(page.select("script")).isEmpty();
        assertThat(page.select("title, h1, h2, dt, dd").eachText()).hasSize(5).containsOnly(text);
        assertThat(page.select(".front img").attr("alt")).isEqualTo(text);
    }

    @Test
    void saysWhenItIsEmpty() throws IOException {
        assertThat(write("Deck", ALONE).select("main").text()).isEqualTo("There are no items.");
    }

    @ParameterizedTest
    @CsvSource({
        "1,2,1 2",
        "1,40,1 2 3 … 40",
        "5,9,1 2 3 4 5 6 7 8 9",
        "20,40,1 … 18 19 20 21 22 … 40",
        "40,40,1 … 38 39 40"
    })
    void listsBothEndsAndItsNeighbours(int page, int pages, String links) throws IOException {
        assertThat(write("Deck", new Paging("index.html", page, pages))
                        .select("header nav")
                        .text())
                .isEqualTo(links);
    }

    @Test
    void linksPagesWhateverTheirName() throws IOException {
        Document page = write("Deck", new Paging("set #1.htm", 2, 3));

        assertThat(page.select("header [rel=prev], header [rel=next]").eachAttr("href"))
                .containsExactly("set%20%231.htm", "set%20%231-3.htm");
        assertThat(page.select("header [aria-current=page]").text()).isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource({"0,1", "1,1", "10,1", "11,2"})
    void countsPages(int entries, int pages) {
        assertThat(Paging.pagesFor(entries, 10)).isEqualTo(pages);
    }

    @Test
    void passesOnAFailureToWrite() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();

        assertThatThrownBy(() -> Gallery.titled("Deck").writePage(ALONE, List.of(), closed))
                .isInstanceOf(IOException.class);
    }

    private static Document write(String title, Paging paging, GalleryItem... items) throws IOException {
        Gallery gallery = Gallery.titled(title);
        for (GalleryItem item : items) {
            gallery = gallery.with(item);
        }
        StringWriter out = new StringWriter();
        gallery.writePage(paging, List.of(items), out);
        return Jsoup.parse(out.toString());
    }
}
