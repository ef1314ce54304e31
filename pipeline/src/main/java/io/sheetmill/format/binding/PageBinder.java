package io.sheetmill.format.binding;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Table;
import io.sheetmill.table.Words;
import java.util.List;

/** Binds the header of a {@code merge} table to the drawing's page, and finds where its items' backs come from. Safe for many threads. */
public final class PageBinder {
    private final ColumnBinder binder;
    private final Table table;
    private final Row header;
    private final List<TemplateRegion> pages;
    private final List<HeaderColumn> columns;

    /** Whether a column fills something that is only on the second page, or that is cloned there. */
    private final boolean backIsPage;

    public PageBinder(ColumnBinder binder, Table table, Row header) {
        this.binder = binder;
        this.table = table;
        this.header = header;
        this.pages = DrawingPages.of(binder.drawing(), binder.templateFinder().page());
        this.columns =
                binder.columnsOf(header, 0).stream().map(this::withPictureBacks).toList();
        this.backIsPage = pages.size() > 1
                && new ColumnMatcher(header, pages.get(1).bindable())
                        .match(columns).stream()
                                .flatMap(column -> pages.get(1).bindable().reachOf(column).stream())
                                .anyMatch(element -> pages.get(0).omitted().contains(element)
                                        || pages.get(1).omitted().contains(element));
    }

    /** Binds it for one pass. */
    public BoundHeader bind(Problems problems) {
        int printed = backIsPage ? 2 : 1;
        if (pages.size() > printed) {
            problems.report(Problem.note(
                    Origin.of(binder.drawing().file()),
                    "the drawing has " + pages.size() + " pages, and those after page " + printed + " are not printed",
                    backIsPage ? "" : "page 2 is the back if a column fills something on it"));
        }
        ItemTemplates templates = new ItemTemplates(
                new TemplateUse(pages.get(0), true), new TemplateUse(pages.get(printed - 1), true), backIsPage);
        return new BoundHeader(binder, header, columns, false, templates, problems);
    }

    /** Goes by the first cell that says anything, or in a table that is still arriving, by the first row. */
    private HeaderColumn withPictureBacks(HeaderColumn column) {
        boolean hasPictures = column.kind() == HeaderColumn.Kind.BACK
                && table.openBelow(header).stream()
                        .limit(table.hasArrived() ? Long.MAX_VALUE : 1)
                        .map(row -> Words.trim(column.valueIn(row)))
                        .filter(cell -> Answer.of(cell) != Answer.NO)
                        .limit(1)
                        .anyMatch(binder.cells()::namesPicture);
        return hasPictures ? column.as(HeaderColumn.Kind.BACK_PICTURE) : column;
    }
}
