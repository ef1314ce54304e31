package io.sheetmill.dropin.countersheet;

import io.sheetmill.imposition.Grid;
import io.sheetmill.imposition.Layout;
import io.sheetmill.imposition.Marks;
import io.sheetmill.item.Stationery;
import io.sheetmill.job.Option;
import io.sheetmill.job.Settings;
import io.sheetmill.job.UsageException;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Stroke;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/** Lays sheets out as the extension does. */
final class ExtensionLayout {
    private static final Colour GREY = Colour.rgb(0xaaaaaa);
    private static final double LINE_WIDTH = 72.0 / 180;

    // These three are user units.
    private static final double BOX_SLACK = 2;
    private static final double FOLD_DASH = 0.9;
    private static final double FOLD_GAP = 0.15;

    private final Settings flags;
    private final Stationery stationery;
    private final double stretch;

    ExtensionLayout(Settings flags, Stationery stationery) {
        this.flags = flags;
        this.stationery = stationery;
        this.stretch = Units.stretch(stationery.userUnit());
    }

    Layout layout() {
        return new Layout(
                grid(),
                flags.get(Flags.FRONT_TURN),
                flags.get(Flags.BACK_TURN),
                new Layout.Backs(flags.get(Flags.ONE_SIDE), length(Flags.BACK_X), length(Flags.BACK_Y)),
                flags.get(Flags.BLEED) ? Layout.Clip.BLEED : Layout.Clip.NONE,
                marks(),
                new Layout.Grounds(stationery.frontBackground(), stationery.backBackground()));
    }

    private Grid grid() {
        Size page = Objects.requireNonNull(stationery.page());
        List<Box> boxes = stationery.boxes().isEmpty() ? List.of(insideMargin(page)) : stationery.boxes();
        return new Grid(page, boxes, length(Flags.SPACING), BOX_SLACK * stationery.userUnit(), Grid.Overrun.ANY, false);
    }

    private Box insideMargin(Size page) {
        double width = flags.get(Flags.ONE_SIDE) ? page.width() / 2 : page.width();
        Box box = new Box(0, 0, width, page.height()).grown(-margin());
        if (!box.hasArea()) {
            throw new UsageException(
                    "the marks and the outline leave no room on the page", "use a smaller -r, -z or -O");
        }
        return box;
    }

    private Marks marks() {
        Marks.Kind kind = flags.get(Flags.FULL_MARKS) ? Marks.Kind.ACROSS : Marks.Kind.CROP;
        Stroke line = Stroke.of(GREY, LINE_WIDTH * stretch);
        double unit = stationery.userUnit();
        Stroke fold = Objects.requireNonNullElse(
                stationery.foldStyle(), Marks.dashed(line, FOLD_DASH * unit, FOLD_GAP * unit));
        return new Marks(
                length(Flags.MARK_LENGTH) > 0 ? kind : Marks.Kind.NONE,
                length(Flags.MARK_LENGTH),
                length(Flags.MARK_DISTANCE),
                Objects.requireNonNullElse(stationery.markStyle(), line),
                false,
                flags.get(Flags.BACK_MARKS),
                length(Flags.OUTLINE) > 0 ? OptionalDouble.of(length(Flags.OUTLINE)) : OptionalDouble.empty(),
                flags.get(Flags.FOLDING_LINE) ? new Marks.Fold(fold, margin()) : null);
    }

    private double margin() {
        return Math.max(length(Flags.MARK_LENGTH) + length(Flags.MARK_DISTANCE), length(Flags.OUTLINE));
    }

    private double length(Option<Double> flag) {
        return flags.get(flag) * stretch;
    }
}
