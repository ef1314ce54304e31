package io.sheetmill.catalogue;

import java.util.Map;

/**
 * One column of a catalogue's table, and how its values are presented.
 *
 * @param column from 0
 * @param enumeration the text to show for each value; empty if values are shown as they are
 * @param mentioned whether the template knows of it
 */
public record CatalogueProperty(
        int column, String name, Map<String, String> enumeration, String notes, boolean mentioned) {}
