package io.sheetmill.format.records;

import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.catalogue.CatalogueEntry;
import io.sheetmill.catalogue.CatalogueProperty;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table opened in the {@code records} format, with its template if it has one. It turns rows into the entries of an
 * HTML catalogue.
 */
public final class RecordsFormat {
    public static final String NAME = "records";

    private final Table table;
    private final RecordColumns columns;
    private final Catalogue catalogue;
    private final List<CatalogueProperty> enumerated;

    private RecordsFormat(Table table, RecordColumns columns, Catalogue catalogue) {
        this.table = table;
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
        RecordColumns columns = RecordColumns.of(table);
        CatalogueTemplateReader templateReader = new CatalogueTemplateReader(columns, title, visibility, problems);
        return new RecordsFormat(
                table, columns, template == null ? templateReader.withoutTemplate() : templateReader.read(template));
    }

    /** Tells whether a file is named as a table is, and so is no drawing. */
    public static boolean mayBeTemplate(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(csv|tsv|tab|txt|xls[xm]?|ods)");
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** Starts at the row below the header, which is row 2. */
    public Rows rows() {
        return table.openBelow(columns.header());
    }

    /**
     * Makes the entry of a row that is not blank.
     *
     * @throws ProblemException if the row is wider than the header
     */
    public CatalogueEntry entryOf(Row row, int number, Problems problems) {
        int width = columns.names().size();
        List<String> values = new ArrayList<>(width);
        for (int i = 0; i < Math.max(width, row.cells().size()); i++) {
            String value = row.cell(i).strip();
            if (i < width) {
                values.add(value);
            } else if (!value.isEmpty()) {
                throw new ProblemException(
                        row.originOf(i),
                        Problem.quote(value) + " lies beyond the last column of the header",
                        "name its column, or put quotes around a text that has a comma");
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
        return CatalogueEntry.of(number, values);
    }
}
