package io.sheetmill.render.svg;

import static io.sheetmill.testing.Samples.box;
import static io.sheetmill.testing.Samples.circle;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Tiling;
import io.sheetmill.scene.Transform;
import io.sheetmill.testing.SampleScenes;
import io.sheetmill.testing.SampleScenes.Sample;
import io.sheetmill.testing.Samples;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** The samples that every back end draws, and some where SVG's own rules differ from a scene's. */
final class SvgSamples {
    private static final Colour BLUE = Colour.rgb(0x1040c0);

    private SvgSamples() {}

    static List<Sample> all() {
        Node disc = new Figure(circle(30, 30, 22), BLUE, null);
        Node ground = box(0, 20, 90, 30, Colour.rgb(0xffd020));
        Node blend = Group.of(disc, new Effects(null, null, null, 1, BlendMode.MULTIPLY, false))
                .transformed(Transform.translation(6, 3));
        Effects clip = Effects.NONE.withClip(Outline.of(new Box(0, 0, 36, 36)));
        Tiling checks = new Tiling(box(3, 3, 6, 6, BLUE), new Box(3, 3, 12, 12), Transform.translation(3, 0));
        Node tiny = new Figure(circle(0.03, 0.03, 0.022), BLUE, null);
        Bitmap bmp = Samples.bitmap(Samples.painting(64, 48, BufferedImage.TYPE_INT_RGB), "bmp");

        List<Sample> samples = new ArrayList<>(SampleScenes.samples());
        samples.add(sample("shared blend", ground, Group.shared(blend)));
        samples.add(sample("clipped blend", ground, Group.of(blend, clip)));
        samples.add(sample("tile off the origin", box(6, 6, 60, 60, checks)));
        samples.add(sample("small units", tiny.transformed(Transform.scaling(1000, 1000))));
        samples.add(sample("picture to convert", new Picture(bmp, Transform.onto(new Box(6, 6, 72, 54)), true)));
        return samples;
    }

    private static Sample sample(String name, Node... nodes) {
        return new Sample(name, new Scene(SampleScenes.SIZE, Samples.all(nodes)));
    }
}
