package io.sheetmill.template;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Transform;
import io.sheetmill.template.effect.BatikFilter;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DropShadowTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<feDropShadow dx='3' dy='-2' stdDeviation='1.5' flood-color='teal' flood-opacity='0.7'/>",
                "<feDropShadow dx='3' dy='2' stdDeviation='0.3' color-interpolation-filters='sRGB'/>",
                "<feFlood flood-color='navy' result='c'/><feComposite in='c' in2='SourceGraphic' operator='in'/><feGaussianBlur stdDeviation='1'/>"
                        + "<feOffset dx='2' dy='4' result='o'/><feComposite in='SourceGraphic' in2='o'/>",
                "<feGaussianBlur in='SourceAlpha' stdDeviation='2'/><feMerge><feMergeNode/><feMergeNode in='SourceGraphic'/></feMerge>"
            })
    void shadowLooksAsBatikDrawsIt(String primitives) {
        BatikFilter filter = (BatikFilter) filterOf(primitives);
        assertThat(filter.shadow()).isNotNull();
        TemplateFixture fixture = new TemplateFixture(folder);
        Pixels source = TemplateFixture.pixels(fixture.node(
                "<circle cx='25' cy='25' r='12' fill='gold'/><circle cx='38' cy='35' r='9' fill='#f008'/>"));
        Transform toPixels = Transform.scaling(4, 4);
        int[] quick = filter.apply(source, toPixels).argb();
        BatikFilter byBatik =
                new BatikFilter(filter.filter(), filter.pictures(), 0, null, filter.region(), filter.geometry());
        int[] general = byBatik.apply(source, toPixels).argb();
        int worst = 0;
        for (int i = 0; i < quick.length; i++) {
            for (int shift = 0; shift < 32; shift += 8) {
                worst = Math.max(worst, Math.abs(((quick[i] >> shift) & 0xff) - ((general[i] >> shift) & 0xff)));
            }
        }
        assertThat(worst)
                .as("the largest difference, as Batik approximates the bell with boxes")
                .isLessThan(20);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<feGaussianBlur stdDeviation='2'/><feComposite in='SourceGraphic' operator='over'/>",
                "<feDropShadow stdDeviation='1 3'/>",
                "<feDropShadow/><feColorMatrix type='saturate' values='0'/>",
                "<feOffset in='SourceAlpha' dx='2' result='o'/><feComposite in='o' in2='SourceGraphic'/>"
            })
    void anythingElseIsLeftToBatik(String primitives) {
        assertThat(((BatikFilter) filterOf(primitives)).shadow()).isNull();
    }

    private Filter filterOf(String primitives) {
        Group group = (Group) new TemplateFixture(folder)
                .node("<filter id='f'>" + primitives + "</filter><rect width='60' height='60' filter='url(#f)'/>");
        while (group.effects().filter() == null) {
            group = (Group) group.children().get(0);
        }
        return group.effects().filter();
    }
}
