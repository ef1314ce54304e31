package io.sheetmill.job.option;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.imposition.Copy;
import io.sheetmill.imposition.CopyOrSheet;
import io.sheetmill.imposition.Imposer;
import io.sheetmill.imposition.SheetGrid;
import io.sheetmill.item.Copies;
import io.sheetmill.item.SampleItem;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Size;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutSettingsTest {
    private static final Box BOX = new Box(20, 20, 200, 300);
    private static final SheetTemplate BOXED =
            new SheetTemplate(new Size(595.3, 841.9), List.of(BOX), 0.75, null, null, null, null, null);

    private static SheetGrid grid(Settings settings, SheetTemplate sheetTemplate) {
        return LayoutSettings.of(settings, sheetTemplate).grid();
    }

    private static Settings page(String page) {
        return Settings.DEFAULTS.plus(Options.PAGE, page);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A4", "letter"})
    void ninePokerCardsFit(String page) {
        Imposer imposer = new Imposer(LayoutSettings.of(page(page), SheetTemplate.PLAIN), null);
        List<CopyOrSheet> steps = new ArrayList<>();
        imposer.place(SampleItem.at(2).times(1, Copies.Fill.SHEET).build()).forEachRemaining(steps::add);
        assertThat(steps).filteredOn(Copy.class::isInstance).hasSize(9);
    }

    @ParameterizedTest
    @CsvSource({"8x10in,576,720", "1in x 100pt,72,100", "96pxx192px,72,144", "Legal,612,1008"})
    void readsPageSizes(String page, double width, double height) {
        assertThat(grid(page(page), SheetTemplate.PLAIN).page()).isEqualTo(new Size(width, height));
    }

    @Test
    void usesTheTemplatesBoxesOnlyOnItsOwnPage() {
        assertThat(grid(Settings.DEFAULTS, BOXED).boxes()).containsExactly(BOX);
        assertThat(grid(page("A4"), BOXED).boxes()).containsExactly(BOX);
        assertThat(grid(page("A3"), BOXED).boxes()).doesNotContain(BOX);
        assertThat(grid(Settings.DEFAULTS.with(Options.LANDSCAPE, true), BOXED).boxes())
                .doesNotContain(BOX);
    }

    @Test
    void centresOnAPageButNotInATemplatesBoxes() {
        assertThat(grid(Settings.DEFAULTS, SheetTemplate.PLAIN).centred()).isTrue();
        assertThat(grid(Settings.DEFAULTS, BOXED).centred()).isFalse();
        assertThat(grid(Settings.DEFAULTS.plus(Options.ALIGN, "center"), BOXED).centred())
                .isTrue();
    }

    @Test
    void landscapeLeavesAWidePageAsItIs() {
        assertThat(grid(page("10x8in").with(Options.LANDSCAPE, true), SheetTemplate.PLAIN)
                        .page())
                .isEqualTo(new Size(720, 576));
    }
}
