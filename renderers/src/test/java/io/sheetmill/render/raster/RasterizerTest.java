package io.sheetmill.render.raster;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Transform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RasterizerTest {
    private static final Size SIZE = new Size(60, 60);
    private static final Node FRAME = Group.shared(Group.of(List.of(
            new Figure(Outline.of(SIZE.box()), Colour.WHITE, null),
            new Figure(
                    Outline.of(new Ellipse2D.Double(5.3, 5.7, 50, 50)),
                    null,
                    Stroke.of(Colour.rgb(0x3366aa).faded(0.5), 3)))));

    @Property(tries = 40, seed = "7")
    void bandsOfAnyHeightMakeTheSamePictureWhateverIsCached(@ForAll long seed) {
        Random random = new Random(seed);
        Scene scene = card(random.nextDouble() * 50);
        int[] whole = new Rasterizer().draw(scene, 144).toPixels().argb();
        Rasterizer warm = new Rasterizer();
        warm.draw(card(3), 144).toPixels();
        Scanlines lines = warm.draw(scene, 144);
        for (int top = 0, bottom; top < 120; top = bottom) {
            bottom = Math.min(120, top + 1 + random.nextInt(40));
            int[] band = new int[120 * (bottom - top)];
            lines.draw(top, bottom, band);
            assertThat(band).isEqualTo(Arrays.copyOfRange(whole, 120 * top, 120 * bottom));
        }
    }

    @Test
    void bandsShareAKeyUnlessSomethingInThemDiffersEvenUnderAClip() {
        Rasterizer rasterizer = new Rasterizer();
        Scanlines one = rasterizer.draw(card(40), 72);
        Scanlines other = rasterizer.draw(card(44), 72);
        assertThat(one.key(0, 32)).isEqualTo(other.key(0, 32));
        assertThat(one.key(32, 60)).isNotEqualTo(other.key(32, 60));
    }

    @Test
    void posterIsDrawnInSlicesWithoutSeams() {
        Scene scene = new Scene(SIZE, new Figure(Outline.of(SIZE.box()), Colour.rgb(0x123456), null));
        assertThat(Arrays.stream(new Rasterizer()
                                .draw(scene, 2000, 2000)
                                .toPixels()
                                .argb())
                        .distinct())
                .containsExactly(0xff123456);
    }

    private static Scene card(double y) {
        Node mark = new Figure(Outline.of(new Box(20, y, 10, 6)), Colour.BLACK, null);
        Effects rounded = Effects.NONE.withClip(Outline.of(new RoundRectangle2D.Double(0, 0, 60, 60, 9, 9)));
        return new Scene(SIZE, Group.of(Transform.IDENTITY, List.of(FRAME, mark), rounded));
    }

    @Test
    void clippedItemsLeaveNoSeamAtAnyResolution() {
        Box trim = new Box(0, 0, 60 / 7.0, 60);
        Node item = Group.of(new Figure(Outline.of(trim), Colour.BLACK, null), Effects.NONE.withClip(Outline.of(trim)));
        List<Node> row = IntStream.range(0, 7)
                .mapToObj(i -> item.transformed(Transform.translation(i * trim.width(), 0)))
                .toList();
        for (int dpi = 50; dpi < 70; dpi++) {
            assertThat(new Rasterizer()
                            .draw(new Scene(SIZE, Group.of(row)), dpi)
                            .toPixels()
                            .isOpaque())
                    .as("at %d dpi", dpi)
                    .isTrue();
        }
    }
}
