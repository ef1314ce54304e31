package io.sheetmill.format.binding;

import io.sheetmill.item.Copies;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ties the headers of one table to one drawing, and keeps what they have in common. Safe for many threads. */
public final class Binder {
    private static final int MOST_MENTIONS = 10_000;

    private final SvgDeckInputs materials;
    private final Stencils stencils;
    private final Templates templates;
    private final CellReader cells;
    private final Includes includes;
    private @Nullable Set<String> mentions;

    public Binder(SvgDeckInputs materials, BindingRules manner) {
        this.materials = materials;
        this.stencils = new Stencils(materials.drawing(), manner);
        this.templates = new Templates(materials.drawing(), materials.cellFiles());
        this.cells = new CellReader(materials, manner);
        this.includes = new Includes(
                materials.table().folder(),
                materials.drawing().file(),
                materials.directory(),
                materials.cellFiles().confinement());
    }

    /** Binds a header whose first cell names a template or is empty, for one pass. */
    public Header overTemplate(Row row, Problems problems) {
        Column first = Column.parse(0, row.cell(0));
        String name = templateNameIn(row);
        Stencil base = name.isEmpty() ? null : stencils.named(name, row.originOf(0));
        return new Header(this, row, columnsOf(row, 1), true, base, first.onBothSides() ? base : null, problems);
    }

    /** Binds a header to the whole page, for one pass. */
    public Header overPage(Row row, Problems problems) {
        return new Header(this, row, columnsOf(row, 0), false, stencils.page(), stencils.page(), problems);
    }

    /** Tells whether the first cell of {@code row}, as a header, names a template. */
    public boolean startsWithTemplate(Row row) {
        return stencils.has(templateNameIn(row));
    }

    /** Tells whether a header cell is {@code +} or {@code @}, alone or with the name of a template. */
    public boolean addsTemplate(String header) {
        Column column = Column.parse(0, header);
        return column.addsTemplate() && (column.target().isEmpty() || stencils.has(column.target()));
    }

    /** Tells whether a header cell, exactly as it is spelt, acts on something. A bare glob is no evidence of that. */
    public boolean bindsExactly(String header) {
        Column column = Column.parse(0, header);
        return column.target().chars().anyMatch(Character::isLetterOrDigit)
                && everything().binds(column);
    }

    /** Tells whether a header cell acts on something, even if it is loosely spelt. */
    public boolean binds(String header) {
        return bindsExactly(header)
                || !everything().respellingsOf(Column.parse(0, header)).isEmpty();
    }

    /** Explains that the first cell of {@code header} names no template. */
    public ProblemException noTemplateIn(Row header) {
        String name = templateNameIn(header);
        return name.isEmpty()
                ? new ProblemException(
                        header.originOf(0),
                        "the header names no template",
                        "put the id of a rect in its first cell; " + stencils.hintFor(""))
                : stencils.unknown(name, header.originOf(0));
    }

    Scope everything() {
        return stencils.page().scope();
    }

    Stencils stencils() {
        return stencils;
    }

    Templates templates() {
        return templates;
    }

    CellReader cells() {
        return cells;
    }

    Includes includes() {
        return includes;
    }

    /** Tells whether some cell holds the placeholder that {@code column} fills. The first call skims the table. */
    synchronized boolean isMentionedInCells(Column column) {
        if (!column.fillsPlaceholder()) {
            return false;
        }
        if (mentions == null) {
            mentions = skimMentions();
        }
        return mentions.contains(column.target());
    }

    private Set<String> skimMentions() {
        Set<String> names = new HashSet<>();
        try (Rows rows = materials.table().open()) {
            for (Row row = rows.next(); row != null && names.size() < MOST_MENTIONS; row = rows.next()) {
                for (String cell : row.cells()) {
                    names.addAll(Placeholders.in(cell));
                }
            }
        }
        return names;
    }

    private static String templateNameIn(Row header) {
        Column first = Column.parse(0, header.cell(0));
        boolean isWhole = first.kind() == Column.Kind.CONTENT || first.addsTemplate();
        return isWhole ? first.target() : Words.trim(header.cell(0));
    }

    private List<Column> columnsOf(Row header, int first) {
        List<Column> columns = new ArrayList<>();
        for (int i = first; i < header.cells().size(); i++) {
            if (!Words.trim(header.cell(i)).isEmpty()) {
                columns.add(withLooseKeyword(Column.parse(i, header.cell(i)), header.cell(i)));
            }
        }
        return columns;
    }

    /** Takes {@code id} and {@code Back} for the keywords, unless the drawing has a use for them. */
    private Column withLooseKeyword(Column column, String typed) {
        boolean isName = Words.is(column.target(), "ID");
        if (column.kind() != Column.Kind.CONTENT || !(isName || Words.is(column.target(), "BACK")) || binds(typed)) {
            return column;
        }
        return column.as(isName ? Column.Kind.NAME : Column.Kind.BACK);
    }

    /** Tells whether a row with this count makes no item. */
    public boolean leavesOut(String count) {
        return !materials.conventions().oneOfEach() && CopyCounts.isZero(count);
    }

    /** Returns the copies that the cell at {@code index} comes to. */
    public Copies copiesIn(Row row, int index) {
        return materials.conventions().oneOfEach() ? Copies.ONE : CopyCounts.read(row, index);
    }
}
