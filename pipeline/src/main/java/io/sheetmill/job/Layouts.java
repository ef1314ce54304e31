package io.sheetmill.job;

import io.sheetmill.imposition.Grid;
import io.sheetmill.imposition.Layout;
import io.sheetmill.imposition.Marks;
import io.sheetmill.imposition.Turn;
import io.sheetmill.item.Stationery;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Size;
import java.util.List;

/** Works out the layout that a job's settings and its template ask for. */
final class Layouts {
    /** Lets items that fill a width exactly do so in spite of rounding, in points. */
    private static final double ROUNDING = 0.05;

    /** Layout boxes are drawn by hand, so an item may pass one by this many of the template's units. */
    private static final double BOX_SLACK = 2;

    private Layouts() {}

    static Layout of(Settings settings, Stationery stationery) {
        Size own = stationery.page();
        Size page = settings.given(Options.PAGE)
                .orElse(new Paper(own == null ? Paper.A4 : own))
                .size();
        if (page == null) {
            return Layout.FACE_A_PAGE;
        }
        if (settings.get(Options.LANDSCAPE) && page.width() < page.height()) {
            page = page.turned();
        }
        boolean isOwn = own != null && Grid.isSamePage(page, own);
        return new Layout(
                isOwn && !stationery.boxes().isEmpty()
                        ? templateGrid(settings, page, stationery)
                        : plainGrid(settings, page),
                Turn.NONE,
                Turn.NONE,
                Layout.Backs.DUPLEX,
                Layout.Clip.TRIM,
                Marks.hairlines(settings.get(Options.MARKS)),
                isOwn
                        ? new Layout.Grounds(stationery.frontBackground(), stationery.backBackground())
                        : Layout.Grounds.NONE);
    }

    private static Grid templateGrid(Settings settings, Size page, Stationery stationery) {
        return new Grid(
                page,
                stationery.boxes(),
                settings.get(Options.GAP),
                BOX_SLACK * stationery.userUnit(),
                Grid.Overrun.FIRST,
                isCentred(settings, Options.Alignment.TOP_LEFT));
    }

    private static Grid plainGrid(Settings settings, Size page) {
        Box box = page.box().grown(-settings.get(Options.MARGIN));
        if (!box.hasArea() && settings.given(Options.MARGIN).isPresent()) {
            throw new UsageException("the margin leaves no room on the page", "use a smaller --margin");
        }
        return new Grid(
                page,
                List.of(box.hasArea() ? box : page.box()),
                settings.get(Options.GAP),
                ROUNDING,
                Grid.Overrun.NONE,
                isCentred(settings, Options.Alignment.CENTRE));
    }

    private static boolean isCentred(Settings settings, Options.Alignment byDefault) {
        return settings.given(Options.ALIGN).orElse(byDefault) == Options.Alignment.CENTRE;
    }
}
