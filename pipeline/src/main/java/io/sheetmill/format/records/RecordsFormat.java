package io.sheetmill.format.records;

import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.catalogue.CatalogueProperty;
import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Face;
import io.sheetmill.item.Fields;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table opened in the {@code records} format, with its template if it has one. Each row is a record of an HTML
 * catalogue: an item with nothing to draw, whose id is the number of its row and whose fields are its values.
 */
public final class RecordsFormat implements Deck, Face {
    public static final String NAME = "records";

    private final Supplier<Rows> rows;
    private final RecordColumns columns;
    private final Catalogue catalogue;
    private final List<CatalogueProperty> enumerated;

    private RecordsFormat(Supplier<Rows> rows, RecordColumns columns, Catalogue catalogue) {
        this.rows = rows;
        this.columns = columns;
        this.catalogue = catalogue;
        Stream<CatalogueProperty> shown = catalogue.blocks().stream()
                .flatMap(block -> block.fields().stream())
                .map(Catalogue.Field::property);
        this.enumerated = Stream.concat(shown, catalogue.properties().stream())
                .filter(property -> !property.enumeration().isEmpty())
                .distinct()
                .toList();
    }

    /**
     * Reads the header and the template.
     *
     * @param title for when the template gives none
     * @throws ProblemException if either is wrong, or they do not fit
     */
    public static RecordsFormat open(
            Table table, @Nullable Table template, String title, PropertyVisibility visibility, Problems problems) {
        RecordColumns columns = RecordColumns.of(table, template, problems);
        CatalogueTemplateReader templateReader = new CatalogueTemplateReader(columns, title, visibility, problems);
        return new RecordsFormat(
                () -> table.openBelow(columns.header()),
                columns,
                template == null ? templateReader.withoutTemplate() : templateReader.read(template));
    }

    /** Tells whether a file is named as a table is, and so is no drawing. */
    public static boolean mayBeTemplate(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(csv|tsv|tab|txt|xls[xm]?|ods)");
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** Returns this catalogue for a shard that has no part in it. */
    public Deck withoutRows() {
        return new RecordsFormat(() -> Rows.of(List.of()), columns, catalogue);
    }

    @Override
    public String format() {
        return NAME;
    }

    @Override
    public boolean mayBeEmpty() {
        return true;
    }

    @Override
    public Rows rows() {
        return rows.get();
    }

    @Override
    public ItemReader reader(Problems problems) {
        AtomicInteger passed = new AtomicInteger(1); // the header is row 1, wherever it stands
        return row -> {
            String number = Integer.toString(passed.incrementAndGet());
            return row.isBlank()
                    ? null
                    : Item.oneSided(
                            row.origin(),
                            number,
                            Copies.ONE,
                            this,
                            new Fields(columns.names(), valuesOf(row, problems)));
        };
    }

    @Override
    public Size size() {
        return new Size(1, 1);
    }

    @Override
    public Node draw(int number, Problems problems) {
        return Group.EMPTY;
    }

    private List<String> valuesOf(Row row, Problems problems) {
        int width = columns.names().size();
        List<String> values = new ArrayList<>(width);
        for (int i = 0; i < Math.max(width, row.cells().size()); i++) {
            String value = row.cell(i).strip();
            if (i < width) {
                values.add(value);
            } else if (!value.isEmpty()) {
                throw new BadRowException(new ProblemException(
                        row.originOf(i),
                        Problem.quote(value) + " lies beyond the last column of the header",
                        "name its column, put quotes around a text that has a comma, or remove "
                                + columns.header().origin().lineName() + " if that is a title"));
            }
        }
        for (CatalogueProperty property : enumerated) {
            String value = values.get(property.column());
            if (!value.isEmpty() && !property.enumeration().containsKey(value)) {
                problems.warn(
                        row.originOf(property.column()),
                        "the enumeration of " + Problem.quote(property.name()) + " lacks " + Problem.quote(value),
                        "add it in the template, or correct the value");
            }
        }
        return values;
    }
}
