package io.sheetmill.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The layout of a catalogue, which presents a table's rows as a document: its sections, what it shows of each entry,
 * and in which order. Columns count from 0.
 *
 * @param order the columns that sort the entries, in turn
 * @param identifiers the columns that name an entry
 * @param blocks what a record lists
 * @param properties what the properties section lists, each column at most once
 */
public record Catalogue(
        String title,
        String subtitle,
        Set<Section> sections,
        List<Integer> order,
        List<Integer> identifiers,
        List<Block> blocks,
        List<CatalogueProperty> properties) {

    /** The parts of the document, in order. */
    public enum Section {
        CONTENTS,
        RECORDS,
        PROPERTIES,
        INDEX
    }

    /** A property under a label, which may be empty. */
    public record Field(String label, CatalogueProperty property) {}

    /**
     * Fields that belong together.
     *
     * @param label of their group, or empty if they are in none
     */
    public record Block(String label, List<Field> fields) {
        /** Returns the fields that {@code entry} has a value for. */
        public List<Field> filledIn(CatalogueEntry entry) {
            List<Field> filled = new ArrayList<>(fields.size());
            for (Field field : fields) {
                if (entry.has(field.property().column())) {
                    filled.add(field);
                }
            }
            return filled;
        }
    }

    public boolean shows(Section section) {
        return sections.contains(section);
    }

    /** Orders any two entries: those that the sorting columns do not tell apart stay as they are in the table. */
    public int compare(CatalogueEntry one, CatalogueEntry other) {
        for (int i = 0; i < order.size(); i++) {
            int sign = one.compareIn(order.get(i), other);
            if (sign != 0) {
                return sign;
            }
        }
        return Integer.compare(one.row(), other.row());
    }
}
