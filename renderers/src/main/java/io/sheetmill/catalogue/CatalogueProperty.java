package io.sheetmill.catalogue;

import java.util.Map;

/**
 * A property of the entries: one column, and how to present it.
 *
 * @param column from 0
 * @param enumeration the text to show for each value; empty if values are shown as they are
 * @param mentioned whether the template knows of it
 */
public record CatalogueProperty(
        int column, String name, Map<String, String> enumeration, String notes, boolean mentioned) {}
